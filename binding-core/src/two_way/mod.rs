//! Two-way attributes: a place, a codec for its type, and the state that joins them to a view.

mod attribute;
mod choices;
mod codec;
mod commit;
mod converter;
pub(crate) mod digits;
mod exchange;
mod number;
mod origin;
mod pinning;
mod place;
mod rejection;
mod stage;
mod text;
pub(crate) mod unsettled;

pub use attribute::{Refusal, TwoWayAttribute};
pub use choices::{among, choice};
pub use codec::{Pick, Through};
pub use commit::{before_commit_edits, commit_edits};
pub use converter::{Converter, EditError};
pub use exchange::Exchange;
#[cfg(feature = "numbers")]
pub(crate) use number::{NUMBER, WHOLE_NUMBER};
pub(crate) use origin::Alias;
pub use place::{
    Access, Bound, Computed, CopiedPlace, Entries, Field, GivenOwner, Item, NoSetter, Observe,
    Reach, Set, Subject, Target, Unwrapped, VariablePlace, name_type, value_type,
};
#[cfg(feature = "numbers")]
pub(crate) use rejection::NumberWanted;
pub use text::parse_edit;
