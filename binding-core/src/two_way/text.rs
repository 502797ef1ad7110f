//! Reading a value from a text field, with refusals in words for the person who typed it.

use std::any::{Any, TypeId};
use std::fmt::Display;
use std::num::{NonZero, ParseFloatError, ParseIntError};
use std::str::{FromStr, ParseBoolError};

use super::digits::in_ascii;
use super::number::{NUMBER, Number, WHOLE_NUMBER};
use super::rejection::{NOT_VALID, NumberWanted, Rejection};

/// Reads `text` as a two-way attribute would, for a toolkit that converts edits by itself.
///
/// ```
/// use binding::toolkit::parse_edit;
///
/// assert_eq!(parse_edit::<u8>(" 42 "), Ok(42));
/// assert_eq!(parse_edit::<u8>("300").unwrap_err(), "must be a whole number from 0 to 255");
/// ```
///
/// # Errors
///
/// The reason why the edit is refused, in words for the person who made it.
pub fn parse_edit<M: FromStr<Err: Display> + 'static>(text: &str) -> Result<M, String> {
    parse(text).map_err(|rejection| match rejection {
        Rejection::Refused(reason) => reason,
        Rejection::NoSuchNumber(wanted) => wanted.reason(|_| None),
        Rejection::Ignored => NOT_VALID.to_owned(),
    })
}

/// Reads a type whose parse error can be shown.
pub(super) fn parse<M: FromStr<Err: Display> + 'static>(text: &str) -> Result<M, Rejection<M>> {
    parse_with(text, M::Err::to_string)
}

/// Reads a type whose parse error has nothing to say.
pub(super) fn parse_mutely<M: FromStr + 'static>(text: &str) -> Result<M, Rejection<M>> {
    parse_with(text, |_| NOT_VALID.to_owned())
}

/// Reads an `Option`, whose `None` is no text.
pub(super) fn parse_optional<M>(
    text: &str,
    parse: fn(&str) -> Result<M, Rejection<M>>,
) -> Result<Option<M>, Rejection<Option<M>>> {
    match parse(text) {
        _ if text.is_empty() => Ok(None),
        Err(_) if text.trim().is_empty() => Ok(None),
        parsed => parsed.map(Some).map_err(|rejection| rejection.map(Some)),
    }
}

/// Spaces around a value and other scripts' digits are forgiven, unless the type takes them as they are.
fn parse_with<M: FromStr + 'static>(
    text: &str,
    describe: fn(&M::Err) -> String,
) -> Result<M, Rejection<M>> {
    let as_typed = text.parse().or_else(|_| text.trim().parse());
    match as_typed.or_else(|_| in_ascii(text).parse()) {
        // Rust reads `1e999` as infinity, which is not what was typed.
        Ok(value) => match limits_if_infinite(&value).filter(|_| text.contains(char::is_numeric)) {
            None => Ok(value),
            limits => Err(Rejection::NoSuchNumber(NumberWanted {
                kind: NUMBER,
                limits,
                extremes: vec![value],
            })),
        },
        Err(error) => Err(standard_rejection(&error, &in_ascii(text))
            .unwrap_or_else(|| Rejection::Refused(describe(&error)))),
    }
}

/// The limits of a float's type, if it is infinite.
fn limits_if_infinite(value: &dyn Any) -> Option<String> {
    match (value.downcast_ref::<f32>(), value.downcast_ref::<f64>()) {
        (Some(value), _) if value.is_infinite() => f32::wanted(*value).limits,
        (_, Some(value)) if value.is_infinite() => f64::wanted(*value).limits,
        _ => None,
    }
}

/// Replaces the standard library's parse errors, which are worded for programmers.
///
/// It goes by the error's type, so that it also serves a user's type that wraps a number.
fn standard_rejection<M: FromStr + 'static>(error: &dyn Any, text: &str) -> Option<Rejection<M>> {
    let refused = |reason: &str| Some(Rejection::Refused(reason.to_owned()));
    if error.is::<ParseIntError>() {
        Some(Rejection::NoSuchNumber(whole_number(text)))
    } else if error.is::<ParseFloatError>() {
        let extremes = ["-inf", "inf"].iter().flat_map(|text| text.parse()).collect();
        Some(Rejection::NoSuchNumber(NumberWanted { kind: NUMBER, limits: None, extremes }))
    } else if error.is::<ParseBoolError>() {
        refused("must be true or false")
    } else if error.is::<std::char::ParseCharError>() {
        refused("must be one character")
    } else {
        None
    }
}

/// The largest limit that helps someone who has not passed it.
const TELLING_LIMIT: u128 = u32::MAX as u128;

fn whole_number<M: FromStr + 'static>(text: &str) -> NumberWanted<M> {
    let Some((least, most)) = integer_limits(TypeId::of::<M>()) else {
        return NumberWanted { kind: WHOLE_NUMBER, limits: None, extremes: Vec::new() };
    };
    let digits = text.strip_prefix(['-', '+']).unwrap_or(text);
    let is_whole = !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit());
    let is_zero = is_whole && digits.bytes().all(|byte| byte == b'0');
    if is_zero && least < 0 {
        return NumberWanted {
            kind: "a whole number other than 0",
            limits: None,
            extremes: vec![],
        };
    }

    let is_too_low = is_whole && (is_zero || text.starts_with('-'));
    let is_too_high = is_whole && !is_too_low;
    let limits = if most <= TELLING_LIMIT || is_too_high || (is_too_low && least < 0) {
        Some(format!("from {least} to {most}"))
    } else {
        (least >= 0).then(|| format!("at least {least}"))
    };
    let extremes =
        [(!is_too_high).then(|| least.to_string()), (!is_too_low).then(|| most.to_string())];
    let extremes = extremes.iter().flatten().flat_map(|text| text.parse()).collect();
    NumberWanted { kind: WHOLE_NUMBER, limits, extremes }
}

/// The least and the greatest value of a primitive integer, or of its `NonZero`.
fn integer_limits(id: TypeId) -> Option<(i128, u128)> {
    macro_rules! limits {
        ($($integer:ty)*) => {[$(
            (TypeId::of::<$integer>(), <$integer>::MIN as i128, <$integer>::MAX as u128),
            (TypeId::of::<NonZero<$integer>>(), NonZero::<$integer>::MIN.get() as i128, <$integer>::MAX as u128),
        )*]};
    }
    let all = limits!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
    all.into_iter().find(|(known, ..)| *known == id).map(|(_, least, most)| (least, most))
}
