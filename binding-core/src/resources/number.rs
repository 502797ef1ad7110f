//! Numbers as decimal digits, so that rounding is exact and a plural follows what is shown.

use std::ops::Range;

use super::tables::{Grouping, NumberOptions, Numerals, Operands, Precision};

/// An `f64` holds this many digits for certain. Arithmetic leaves its errors in those that follow.
const SURE_DIGITS: isize = 15;

/// A finite number, and how it is shown.
#[derive(Clone)]
pub struct Number {
    is_negative: bool,
    /// Each from 0 to 9, without zeros at either end. Zero has none.
    digits: Vec<u8>,
    /// The position of the first digit after the point: 2 for 12.5, and -1 for 0.05.
    point: isize,
    minimum_integer_digits: isize,
    minimum_fraction_digits: isize,
    pub(super) is_ordinal: bool,
    /// There once the number has been through `NUMBER`. Until then it is shown as Rust shows it.
    grouping: Option<Grouping>,
}

impl Number {
    /// Reads a number such as `-12.50`, which keeps its trailing zeros.
    pub(super) fn parse(text: &str) -> Option<Self> {
        let unsigned = text.strip_prefix('-').unwrap_or(text);
        let (whole, fraction) = unsigned.split_once('.').unwrap_or((unsigned, ""));
        let digits = whole.bytes().chain(fraction.bytes());
        if whole.is_empty() || !digits.clone().all(|digit| digit.is_ascii_digit()) {
            return None;
        }
        let mut number = Self {
            is_negative: text.starts_with('-'),
            digits: digits.map(|digit| digit - b'0').collect(),
            point: whole.len().cast_signed(),
            minimum_integer_digits: 1,
            minimum_fraction_digits: fraction.len().cast_signed(),
            is_ordinal: false,
            grouping: None,
        };
        number.trim();
        Some(number)
    }

    /// Applies the options of `NUMBER`.
    pub(super) fn with(mut self, options: &NumberOptions) -> Self {
        self.is_ordinal = options.is_ordinal.unwrap_or(self.is_ordinal);
        self.grouping = options.grouping.or(self.grouping).or(Some(Grouping::Never));
        if let Some(minimum) = options.minimum_integer_digits {
            self.minimum_integer_digits = minimum.into();
        }
        // Trailing zeros that a literal or an inner `NUMBER` has asked for stay.
        let padding = if self.minimum_fraction_digits > self.length() - self.point {
            self.minimum_fraction_digits
        } else {
            0
        };
        self.minimum_fraction_digits = match options.precision {
            Precision::Natural => {
                self.drop_float_error();
                padding
            }
            Precision::Fraction { minimum, maximum } => {
                self.round(self.point + isize::from(maximum));
                minimum.map_or(padding.min(maximum.into()), isize::from)
            }
            Precision::Significant { minimum, maximum } => {
                self.round(maximum.into());
                (isize::from(minimum) - self.point).max(0)
            }
        };
        self.is_negative &= !self.digits.is_empty();
        self
    }

    /// Without `numerals`, it is written so that [`parse`](Self::parse) can read it.
    pub(super) fn write(&self, numerals: Option<&Numerals>, text: &mut String) {
        let Some((numerals, grouping)) = numerals.zip(self.grouping) else {
            return self.write_plain(text);
        };
        let mut plain = String::new();
        self.write_plain(&mut plain);
        numerals.write(&plain, grouping, text);
    }

    fn write_plain(&self, text: &mut String) {
        let shown = |positions: Range<isize>| positions.map(|at| char::from(b'0' + self.digit(at)));
        if self.is_negative {
            text.push('-');
        }
        text.extend(shown(self.whole()));
        if !self.fraction().is_empty() {
            text.push('.');
            text.extend(shown(self.fraction()));
        }
    }

    /// Whether `literal` has the same value, however either is padded.
    pub(super) fn equals(&self, literal: &str) -> bool {
        Self::parse(literal).is_some_and(|other| {
            (&self.digits, self.point) == (&other.digits, other.point)
                && (self.is_negative == other.is_negative || self.digits.is_empty())
        })
    }

    pub(super) fn operands(&self) -> Operands {
        let (fraction, trimmed) = (self.fraction(), self.point..self.length());
        Operands {
            i: self.operand(self.whole()),
            v: fraction.len() as u64,
            w: trimmed.len() as u64,
            f: self.operand(fraction),
            t: self.operand(trimmed),
            e: 0,
        }
    }

    /// These digits as an integer. Rules compare with small numbers, and divide by powers of ten, so
    /// a longer one is cut to a 1 and its last 17 digits.
    fn operand(&self, positions: Range<isize>) -> u64 {
        const LARGE: u64 = 10_u64.pow(17);
        positions.fold(0, |value, at| match value * 10 + u64::from(self.digit(at)) {
            value if value >= LARGE => LARGE + value % LARGE,
            value => value,
        })
    }

    /// Makes 0.30000000000000004 into 0.3, and leaves a third as it is. An error shows in that the
    /// last three of the sure digits are zeros of the fraction, once they are rounded.
    fn drop_float_error(&mut self) {
        let mut rounded = self.clone();
        rounded.round(SURE_DIGITS);
        if rounded.length().max(rounded.point) <= SURE_DIGITS - 3 {
            *self = rounded;
        }
    }

    /// Drops the digits from the position `end` on. A half goes away from zero.
    fn round(&mut self, end: isize) {
        let goes_up = self.digit(end) >= 5;
        self.digits.truncate(end.try_into().unwrap_or(0));
        if goes_up {
            while self.digits.pop_if(|digit| *digit == 9).is_some() {}
            match self.digits.last_mut() {
                Some(last) => *last += 1,
                None => (self.digits, self.point) = (vec![1], self.point + 1),
            }
        }
        self.trim();
    }

    fn trim(&mut self) {
        while self.digits.pop_if(|digit| *digit == 0).is_some() {}
        let zeros = self.digits.iter().take_while(|digit| **digit == 0).count();
        self.digits.drain(..zeros);
        self.point = if self.digits.is_empty() { 1 } else { self.point - zeros.cast_signed() };
    }

    /// The positions that are shown before the point.
    fn whole(&self) -> Range<isize> {
        (self.point - self.minimum_integer_digits).min(0)..self.point
    }

    /// The positions that are shown after the point.
    fn fraction(&self) -> Range<isize> {
        self.point..self.length().max(self.point + self.minimum_fraction_digits)
    }

    /// There are zeros on both sides of `digits`.
    fn digit(&self, position: isize) -> u8 {
        usize::try_from(position).ok().and_then(|at| self.digits.get(at)).map_or(0, |digit| *digit)
    }

    fn length(&self) -> isize {
        self.digits.len().cast_signed()
    }
}
