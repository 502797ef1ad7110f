//! The kinds of state that an action can have, and what each means to GIO.

use gtk::glib::{self, Variant};
use gtk::prelude::*;

/// The state of an action.
#[derive(Clone)]
pub(super) enum Value {
    None,
    /// An activation turns it over.
    Flag(bool),
    /// One of several. GTK draws a radio button for an action whose state is its target.
    Choice(bool),
    /// An activation's parameter replaces it.
    Other(Variant),
}

impl Value {
    pub fn state(&self) -> Option<Variant> {
        match self {
            Self::None => None,
            Self::Flag(is_on) | Self::Choice(is_on) => Some(is_on.to_variant()),
            Self::Other(value) => Some(value.clone()),
        }
    }

    /// The parameter that its item and its keys pass.
    pub fn target(&self) -> Option<Variant> {
        matches!(self, Self::Choice(_)).then(|| true.to_variant())
    }

    pub fn parameter_type(&self) -> Option<glib::VariantType> {
        let example = self.state().filter(|_| !matches!(self, Self::Flag(_)))?;
        Some(example.type_().to_owned())
    }

    pub fn with_state(&self, state: &Variant) -> Self {
        match (self, state.get()) {
            (Self::Choice(_), Some(is_chosen)) => Self::Choice(is_chosen),
            (_, Some(is_on)) => Self::Flag(is_on),
            (_, None) => Self::Other(state.clone()),
        }
    }
}
