//! The options of `NUMBER`. Their names, bounds and defaults are those of `Intl.NumberFormat`, but
//! that digits are grouped only when asked.

use std::ops::RangeInclusive;

use binding_numerals::Grouping;
use fluent_syntax::ast::{InlineExpression, NamedArgument};

const DIGITS: RangeInclusive<u8> = 1..=21;
const FRACTION_DIGITS: RangeInclusive<u8> = 0..=100;
/// With only a minimum of fraction digits, a number is rounded to that many, or to this if it is more.
const USUAL_FRACTION_DIGITS: u8 = 3;

pub struct Options {
    pub is_ordinal: Option<bool>,
    pub minimum_integer_digits: Option<u8>,
    pub grouping: Option<Grouping>,
    pub precision: Precision,
}

pub enum Precision {
    Natural,
    Fraction { minimum: Option<u8>, maximum: u8 },
    Significant { minimum: u8, maximum: u8 },
}

#[derive(Default)]
struct Bounds {
    minimum: Option<u8>,
    maximum: Option<u8>,
}

pub fn options(arguments: &[NamedArgument<&str>], problems: &mut Vec<String>) -> Options {
    let (mut is_ordinal, mut minimum_integer_digits, mut grouping) = (None, None, None);
    let (mut fraction, mut significant) = (Bounds::default(), Bounds::default());
    for NamedArgument { name, value } in arguments {
        let digits = |range| digits(value, range).map(Some);
        let read = match name.name {
            "type" => word(value, &["cardinal", "ordinal"]).map(|it| is_ordinal = Some(it == "ordinal")),
            "minimumIntegerDigits" => digits(DIGITS).map(|it| minimum_integer_digits = it),
            "minimumFractionDigits" => digits(FRACTION_DIGITS).map(|it| fraction.minimum = it),
            "maximumFractionDigits" => digits(FRACTION_DIGITS).map(|it| fraction.maximum = it),
            "minimumSignificantDigits" => digits(DIGITS).map(|it| significant.minimum = it),
            "maximumSignificantDigits" => digits(DIGITS).map(|it| significant.maximum = it),
            "useGrouping" => use_grouping(value).map(|it| grouping = Some(it)),
            "style" => word(value, &["decimal"])
                .map(drop)
                .map_err(|expected| format!("{expected}, with any sign or unit in the message's text")),
            _ => Err("`type`, `minimumIntegerDigits`, `minimumFractionDigits`, `maximumFractionDigits`, \
                `minimumSignificantDigits`, `maximumSignificantDigits` or `useGrouping`".to_owned()),
        };
        if let Err(expected) = read {
            problems
                .push(format!("`NUMBER` cannot take this `{}`; expected {expected}", name.name));
        }
    }
    let precision = precision(&fraction, &significant).unwrap_or_else(|problem| {
        problems.push(format!("`NUMBER` cannot take {problem}"));
        Precision::Natural
    });
    Options { is_ordinal, minimum_integer_digits, grouping, precision }
}

/// The error says what was expected.
fn use_grouping(value: &InlineExpression<&str>) -> Result<Grouping, String> {
    Ok(match word(value, &["true", "false", "auto", "always", "min2"])? {
        "false" => Grouping::Never,
        "always" => Grouping::Always,
        "min2" => Grouping::Min2,
        _ => Grouping::Auto,
    })
}

fn precision(fraction: &Bounds, significant: &Bounds) -> Result<Precision, &'static str> {
    match (fraction.minimum.or(fraction.maximum), significant.minimum.or(significant.maximum)) {
        (None, None) => Ok(Precision::Natural),
        (Some(_), Some(_)) => Err("both fraction digits and significant digits; keep one kind"),
        (Some(least), None) => Ok(Precision::Fraction {
            minimum: fraction.minimum,
            maximum: fraction.maximum.unwrap_or(least.max(USUAL_FRACTION_DIGITS)),
        }),
        (None, Some(_)) => {
            let minimum = significant.minimum.unwrap_or(*DIGITS.start());
            let maximum = significant.maximum.unwrap_or(*DIGITS.end());
            (minimum <= maximum)
                .then_some(Precision::Significant { minimum, maximum })
                .ok_or("a `minimumSignificantDigits` above its `maximumSignificantDigits`")
        }
    }
}

/// The error says what was expected.
fn word<'a>(value: &InlineExpression<&'a str>, words: &[&str]) -> Result<&'a str, String> {
    match value {
        InlineExpression::StringLiteral { value } if words.contains(value) => Ok(value),
        _ => Err(format!("`\"{}\"`", words.join("\"` or `\""))),
    }
}

/// The error says what was expected.
fn digits(value: &InlineExpression<&str>, range: RangeInclusive<u8>) -> Result<u8, String> {
    let digits = match value {
        InlineExpression::NumberLiteral { value } => value.parse().ok(),
        _ => None,
    };
    digits
        .filter(|digits| range.contains(digits))
        .ok_or_else(|| format!("a whole number from {} to {}", range.start(), range.end()))
}
