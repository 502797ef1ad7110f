//! What a form needs of its model: rules, nested models, drafts and serde.
//!
//! A model that opts in has a [`Check`] for each field. That holds the field's rules as a chain of
//! derived values, and the way to the models in it. A question about a whole form is a walk through
//! those models, which visits each once, so they may hold each other.

mod check;
mod deep_change;
mod draft;
mod form;
mod marks;
mod nesting;
mod rules;
#[cfg(feature = "serde")]
mod serde;
mod state;

pub use check::Check;
pub use deep_change::on_deep_change;
pub use draft::{Draft, Draftable};
pub use form::Form;

/// What the derive's code calls.
pub mod generated {
    pub use super::draft::{EachField, Mapper, Remap, nested_field, plain_field, skipped_field};
    pub use super::form::{Checked, is_valid};
    pub use super::rules::{Judged, call, call_with, judge};
    #[cfg(feature = "serde")]
    pub use super::serde::serialize_model;
    pub use super::state::FormState;
}
