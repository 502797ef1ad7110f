//! `Debug` for a model, whose fields need not have it.

use std::fmt::{self, Debug};

use super::visit::Visit;
use crate::ranks::ranks;

ranks!(Shown > Hidden);

impl<'a, T> Shown<&'a T> {
    /// Starts the choice of whether `field` can be shown.
    pub fn new(field: &'a T) -> Self {
        Self::wrap(field)
    }
}

impl<'a, T: Debug> Shown<&'a T> {
    /// It can.
    pub fn debug(&self) -> Option<&'a dyn Debug> {
        Some(*self.subject())
    }
}

impl<'a, T> Hidden<&'a T> {
    /// It cannot.
    pub fn debug(&self) -> Option<&'a dyn Debug> {
        None
    }
}

/// Shows the model at `address` as a struct, with `..` for what cannot be shown.
pub fn debug_model(
    f: &mut fmt::Formatter<'_>,
    name: &str,
    address: usize,
    fields: &[(&str, Option<&dyn Debug>)],
) -> fmt::Result {
    let mut output = f.debug_struct(name);
    // Models may hold each other.
    let Some(_visit) = Visit::start(address) else { return output.finish_non_exhaustive() };
    for (name, value) in fields.iter().filter_map(|(name, value)| Some((name, (*value)?))) {
        output.field(name, value);
    }
    if fields.iter().all(|(_, value)| value.is_some()) {
        output.finish()
    } else {
        output.finish_non_exhaustive()
    }
}
