//! Why an edit does not reach the model.

use std::{error, fmt};

use crate::observable::OutOfRange;

/// The reason for an empty selection, where the model always has a value.
pub(super) const REQUIRED: &str = "a value is required";

/// The reason where an error has nothing to say.
pub(super) const NOT_VALID: &str = "not a valid value";

/// Why a place has not taken a value.
pub enum Denial {
    /// The value is outside the place's range.
    OutOfRange(OutOfRange),
    /// A setter has returned this error.
    BySetter(String),
}

/// What is wrong with an edit for a place of type `M`.
pub enum Rejection<M> {
    /// The edit stays on screen, with this reason.
    Refused(String),
    /// The edit is no number that `M` can hold. The place's own range may word that better.
    NoSuchNumber(NumberWanted<M>),
    /// The edit asks for nothing, so the view shows the model's value again.
    Ignored,
}

/// The number that a place wants.
pub struct NumberWanted<M> {
    /// The kind of number, as in "a whole number".
    pub kind: &'static str,
    /// The type's limits, as in "from 0 to 255", where they help the user.
    pub limits: Option<String>,
    /// The type's extreme values on the sides that the edit may have passed.
    pub extremes: Vec<M>,
}

impl<M> Rejection<M> {
    /// The rejection as seen from the other side of a converter, where the type is another.
    pub fn beyond_converter<Other>(self) -> Rejection<Other> {
        match self {
            Self::Refused(reason) => Rejection::Refused(reason),
            Self::NoSuchNumber(wanted) => Rejection::Refused(wanted.reason(|_| None)),
            Self::Ignored => Rejection::Ignored,
        }
    }

    /// Changes the type of the values that it holds.
    pub fn map<Other>(self, convert: impl Fn(M) -> Other) -> Rejection<Other> {
        let Self::NoSuchNumber(NumberWanted { kind, limits, extremes }) = self else {
            return self.beyond_converter();
        };
        let extremes = extremes.into_iter().map(convert).collect();
        Rejection::NoSuchNumber(NumberWanted { kind, limits, extremes })
    }
}

impl<M> NumberWanted<M> {
    /// Words the refusal. If `check` refuses one of the type's extremes, its limits are the tighter.
    pub fn reason(self, check: impl Fn(M) -> Option<OutOfRange>) -> String {
        let tighter = self.extremes.into_iter().find_map(check).map(|range| range.0);
        match tighter.or(self.limits) {
            Some(limits) if limits.starts_with("from") => format!("must be {} {limits}", self.kind),
            Some(limits) => format!("must be {}, {limits}", self.kind),
            None => format!("must be {}", self.kind),
        }
    }
}

/// The error by which a converter's way back says that an edit is [`Rejection::Ignored`].
#[derive(Debug)]
pub(super) struct NotChosen;

impl fmt::Display for NotChosen {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("not chosen")
    }
}

impl error::Error for NotChosen {}
