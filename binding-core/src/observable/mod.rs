//! The state that layouts read.

mod computed;
mod debug;
mod field;
mod live_data;
mod model;
mod property;
mod range;
mod selector;
mod value_cell;
mod visit;

use std::cell::Ref;

pub use debug::{Shown, debug_model};
pub use field::{ObservableField, shared};
pub use live_data::{CycleError, LiveData};
pub(crate) use model::Notifies;
pub use model::{Comparable, Model, ModelState, Properties};
pub use property::Property;
pub use range::{NoRanges, OutOfRange, Range, check_literal, in_range, ruled};
pub use selector::Selector;
pub(crate) use value_cell::ValueCell;
#[cfg(feature = "serde")]
pub(crate) use visit::Visit;

/// A holder that reads as its value in a layout.
pub trait Observable {
    /// What it holds.
    type Value;

    /// Subscribes the current slot, and borrows the value.
    #[track_caller]
    fn read(&self) -> Ref<'_, Self::Value>;
}
