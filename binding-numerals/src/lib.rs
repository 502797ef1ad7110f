//! How each language writes numbers. Use it through the `binding` crate, whose API alone is stable.
//!
//! `resources!` looks its languages up at compile time, and `NumberFormat` at run time. Both do so
//! here, so that a message and a text field agree.

#![forbid(unsafe_code)]

#[cfg(feature = "cldr")]
mod cldr;

/// The digits and marks of one language.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Numerals {
    /// From zero to nine.
    pub digits: [char; 10],
    /// What comes before a negative number, with any marks of direction.
    pub minus: &'static str,
    /// What comes before the decimals.
    pub decimal_mark: char,
    /// What stands between groups of digits.
    pub group_mark: char,
    /// The length of the group next to the decimal mark.
    pub last_group: u8,
    /// The length of the groups before that, which is 2 in India.
    pub other_groups: u8,
    /// The fewest digits before the last group in a number that is usually grouped. It is 2 in
    /// Spanish, which writes 1234 and 12.345.
    pub fewest_leading: u8,
}

/// Which numbers are written in groups, by the names that `Intl.NumberFormat` has.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Grouping {
    /// None.
    Never,
    /// Those that the language usually groups.
    Auto,
    /// Those with at least two digits before the last group.
    Min2,
    /// All that are longer than a group.
    Always,
}

impl Numerals {
    /// Those of a language that is not known: `-1,234.5`.
    pub const NEUTRAL: Self = Self {
        digits: ['0', '1', '2', '3', '4', '5', '6', '7', '8', '9'],
        minus: "-",
        decimal_mark: '.',
        group_mark: ',',
        last_group: 3,
        other_groups: 3,
        fewest_leading: 1,
    };

    /// Adds a number to `text`. `plain` is that number as Rust writes it, such as `-1234.50`.
    pub fn write(&self, plain: &str, grouping: Grouping, text: &mut String) {
        let unsigned = plain.strip_prefix('-').inspect(|_| text.push_str(self.minus));
        let unsigned = unsigned.unwrap_or(plain);
        let whole = unsigned.find('.').unwrap_or(unsigned.len());
        let leading = whole.saturating_sub(self.last_group.into());
        let is_grouped = match grouping {
            Grouping::Never => false,
            Grouping::Auto => leading >= self.fewest_leading.into(),
            Grouping::Min2 => leading >= 2,
            Grouping::Always => true,
        };
        for (at, c) in unsigned.char_indices() {
            if is_grouped && (1..whole).contains(&at) && self.has_mark_before(whole - at) {
                text.push(self.group_mark);
            }
            text.push(c.to_digit(10).map_or(self.decimal_mark, |it| self.digits[it as usize]));
        }
    }

    /// Whether a group mark belongs before the last `count` digits of a whole number.
    pub fn has_mark_before(&self, count: usize) -> bool {
        let beyond_last = count.checked_sub(self.last_group.into());
        beyond_last.is_some_and(|count| count.is_multiple_of(self.other_groups.into()))
    }
}
