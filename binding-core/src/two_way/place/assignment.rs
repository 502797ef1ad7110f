//! `place = value` and `place += value` in a listener.

use super::{Author, Place, Writable};
use crate::expression::Equality;

/// Words the error for a place that cannot be written.
#[diagnostic::on_unimplemented(
    message = "a listener cannot assign to this",
    label = "this is read-only, or a copy whose source cannot be written",
    note = "assign to a variable, a property, an observable field, or something within one of those"
)]
pub trait Assignable: Place {
    /// Replaces the value.
    fn assign(&self, value: Self::Value, equal: Equality<Self::Value>);

    /// Changes the value in place.
    fn update(&self, f: impl FnOnce(&mut Self::Value));
}

#[diagnostic::do_not_recommend]
impl<P: Writable> Assignable for P {
    #[track_caller]
    fn assign(&self, value: P::Value, equal: Equality<P::Value>) {
        // Only what a user types can be refused.
        _ = self.write(value, equal, Author::Program);
    }

    #[track_caller]
    fn update(&self, f: impl FnOnce(&mut P::Value)) {
        self.edit(f);
    }
}

/// The left side of an assignment, and the way to compare its values.
pub struct Target<'a, P: Place>(pub &'a P, pub Equality<P::Value>);

impl<P: Place> Target<'_, P> {
    /// `place = value`
    #[track_caller]
    pub fn assign(self, value: P::Value)
    where
        P: Assignable,
    {
        self.0.assign(value, self.1);
    }

    /// `place += value` and its like.
    #[track_caller]
    pub fn update(self, f: impl FnOnce(&mut P::Value))
    where
        P: Assignable,
    {
        self.0.update(f);
    }
}
