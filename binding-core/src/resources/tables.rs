//! The forms in which `resources!` writes an app's languages into its binary.

use std::ops::Range;

pub use binding_numerals::{Grouping, Numerals};

/// One folder of messages.
pub struct Language {
    /// Its language tag.
    pub tag: &'static str,
    /// The languages that stand in for it, nearest first, by index.
    pub fallbacks: &'static [usize],
    /// The numbers of the messages, terms and attributes that it has, in ascending order.
    pub ids: &'static [u32],
    /// A part for each of `ids`, and then the parts within those.
    pub parts: &'static [Part],
    /// The variants of all its selections.
    pub variants: &'static [(Key, PartIndex)],
    /// The names and the values of all the arguments that it gives to terms.
    pub arguments: &'static [(Span, PartIndex)],
    /// All its texts, names and numbers, one after the other.
    pub text: &'static str,
    /// The plural category of an amount, such as `"few"`.
    pub cardinal: fn(&Operands) -> &'static str,
    /// The plural category of a rank.
    pub ordinal: fn(&Operands) -> &'static str,
    /// The digits and marks that `NUMBER` writes.
    pub numerals: Numerals,
}

/// A position in the `parts` of a language. Parts do not nest, so that the compiler need not recurse.
pub type PartIndex = u32;

/// The start and the end of a run in one of a language's tables. A reference in its place would
/// need a relocation in the binary, and make the tables three times as large.
#[derive(Clone, Copy)]
pub struct Span(pub u32, pub u32);

impl Span {
    pub(super) fn range(self) -> Range<usize> {
        self.0 as usize..self.1 as usize
    }
}

/// A message, or a piece of one.
pub enum Part {
    /// This `text`, as it is.
    Text(Span),
    /// These `parts`, one after the other.
    Sequence(Span),
    /// The variable whose name is this `text`.
    Variable(Span),
    /// The number that this `text` spells.
    Literal(Span),
    /// `NUMBER(value, options)`
    Number(PartIndex, NumberOptions),
    /// The message with this number.
    Message(u32),
    /// The term with this number, given these `arguments`.
    Term(u32, Span),
    /// The first of these `variants` whose key matches the value of this part.
    Select(PartIndex, Span),
}

/// The key of a variant.
pub enum Key {
    /// Matches this `text`, or a number of that plural category.
    Word(Span),
    /// Matches the number that this `text` spells.
    Exactly(Span),
    /// Matches anything. Each selection ends with this, for its default variant.
    Otherwise,
}

/// The options of `NUMBER`. One that is `None` leaves the number as it was.
pub struct NumberOptions {
    /// Whether the number is a rank or an amount.
    pub is_ordinal: Option<bool>,
    /// The fewest digits before the point.
    pub minimum_integer_digits: Option<u8>,
    /// Whether the digits before the point are in groups.
    pub grouping: Option<Grouping>,
    /// Where to round.
    pub precision: Precision,
}

/// How many digits a number shows.
pub enum Precision {
    /// Those that it has.
    Natural,
    /// A number of digits after the point.
    Fraction {
        /// Zeros fill up to this many.
        minimum: Option<u8>,
        /// The rest are rounded off.
        maximum: u8,
    },
    /// A number of digits from the first that is not zero.
    Significant {
        /// Zeros fill up to this many.
        minimum: u8,
        /// The rest are rounded off.
        maximum: u8,
    },
}

/// What a plural rule asks of a number as it is shown, by the names in Unicode's TR35.
pub struct Operands {
    /// The digits before the point.
    pub i: u64,
    /// How many digits follow the point.
    pub v: u64,
    /// `v`, without trailing zeros.
    pub w: u64,
    /// The digits after the point.
    pub f: u64,
    /// `f`, without trailing zeros.
    pub t: u64,
    /// The exponent of a compact form such as "1.2 million". It is zero, as there are none.
    pub e: u64,
}

/// Leads some locales to one of the app's languages. Its lists are separated by spaces.
pub struct Route {
    /// The codes of one language, such as `he iw heb`.
    pub languages: &'static str,
    /// The script that the locale must name.
    pub script: Script,
    /// The locale must have all of these variants.
    pub variants: &'static str,
    /// The locale must have one of these regions, if there are any.
    pub regions: &'static str,
    /// The language by index, or `None` if the app has none for these locales.
    pub target: Option<usize>,
}

/// What a route asks of a locale's script.
pub enum Script {
    /// It is this one.
    Named(&'static str),
    /// The locale names none.
    Unnamed,
    /// Nothing.
    Any,
}
