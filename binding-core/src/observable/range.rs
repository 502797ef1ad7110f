//! `#[bindable(range = ..)]`.

use std::fmt::Display;
use std::ops::Bound::{Excluded, Included, Unbounded};
use std::ops::RangeBounds;

use super::Property;
use super::property::Rule;
use crate::const_text::is_same_name;

/// The limits that an edit has passed, as in "from 0 to 150" or "at least 1".
pub struct OutOfRange(pub(crate) String);

/// Has `property` refuse the two-way edits that `rule` does.
pub fn ruled<T>(property: Property<T>, rule: Rule<T>) -> Property<T> {
    property.with_rule(rule)
}

/// The rule for a range. A NaN is in none.
pub fn in_range<T: PartialOrd + Display>(
    value: &T,
    range: impl RangeBounds<T>,
) -> Result<(), OutOfRange> {
    if range.contains(value) {
        return Ok(());
    }
    Err(OutOfRange(match (range.start_bound(), range.end_bound()) {
        (Included(start) | Excluded(start), Included(end)) => {
            format!("from {start} to {end}")
        }
        (Included(start) | Excluded(start), Excluded(end)) => {
            format!("at least {start} and less than {end}")
        }
        (Included(start) | Excluded(start), Unbounded) => format!("at least {start}"),
        (Unbounded, Included(end)) => format!("at most {end}"),
        (Unbounded, Excluded(end)) => format!("less than {end}"),
        (Unbounded, Unbounded) => String::new(),
    }))
}

/// A field's range, where its ends are literals that `bind!` can check others against.
pub struct Range {
    /// The field's name.
    pub field: &'static str,
    /// The least value.
    pub start: f64,
    /// The greatest value.
    pub end: f64,
    /// The error for a literal outside.
    pub message: &'static str,
}

/// Stands in for the inherent constant of a model with ranges, on any other type.
pub trait NoRanges {
    /// None.
    const __RANGES: &'static [Range] = &[];
}

impl<T> NoRanges for T {}

/// Fails, at compile time, if `literal` is outside the range of `field`.
#[track_caller]
pub const fn check_literal(mut ranges: &[Range], field: &str, literal: f64) {
    while let [range, rest @ ..] = ranges {
        if is_same_name(range.field, field) && (literal < range.start || literal > range.end) {
            panic!("{}", range.message);
        }
        ranges = rest;
    }
}
