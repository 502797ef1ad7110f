//! Takes typed text apart into a sign and digits, and checks that each mark is in its place.

use binding_numerals::Numerals;

use super::language::Language;
use crate::two_way::digits::{ascii_form, is_invisible};

/// These two mean the same in every language that has them.
const ARABIC_DECIMAL_MARK: char = '\u{66B}';
const ARABIC_GROUP_MARK: char = '\u{66C}';

/// A number as it was typed, in ASCII digits.
pub struct Typed {
    /// Zero is never negative.
    pub(super) is_negative: bool,
    /// The digits before the decimal mark, without zeros in front. Zero has none.
    pub(super) whole: String,
    /// The digits after the decimal mark, with any zeros at their end.
    pub(super) fraction: String,
}

pub(super) enum Fault {
    NoNumber,
    WrongMarks,
}

/// What a character stands for.
#[derive(Clone, Copy, PartialEq)]
enum Symbol {
    Digit(char),
    DecimalMark,
    GroupMark,
    /// The group mark that the language has only with Latin digits.
    LatinGroupMark,
    /// A mark of other languages.
    ForeignMark,
}

impl Typed {
    pub(super) fn read(text: &str, language: &Language) -> Result<Self, Fault> {
        let visible = text.chars().filter(|c| !is_invisible(*c));
        let plain: String = visible.map(|c| plain_form(c, &language.own)).collect();
        let signed = plain.trim();
        let unsigned = signed.strip_prefix(['-', '+']).unwrap_or(signed).trim_start();
        let symbols: Option<Vec<_>> = unsigned.chars().map(|c| symbol(c, language)).collect();
        let symbols = symbols.filter(|it| !digits(it).is_empty()).ok_or(Fault::NoNumber)?;

        let mut parts = symbols.splitn(2, |it| *it == Symbol::DecimalMark);
        let (whole, fraction) =
            (parts.next().unwrap_or_default(), parts.next().unwrap_or_default());
        // People who lack the Arabic marks type a comma for either, so `١,٢٣٤` could mean two things.
        let is_ambiguous = marks(&symbols).eq([Symbol::LatinGroupMark])
            && text.contains(|c: char| c.is_numeric() && !c.is_ascii());
        if is_ambiguous || !is_well_grouped(whole, &language.own) || marks(fraction).count() > 0 {
            return Err(Fault::WrongMarks);
        }
        let (whole, fraction) =
            (digits(whole).trim_start_matches('0').to_owned(), digits(fraction));
        let is_zero = whole.is_empty() && fraction.bytes().all(|digit| digit == b'0');
        Ok(Self { is_negative: signed.starts_with('-') && !is_zero, whole, fraction })
    }

    /// The digits after the decimal mark, without zeros at their end.
    pub(super) fn decimals(&self) -> &str {
        self.fraction.trim_end_matches('0')
    }

    /// Whether someone who is used to other marks would mean thousands by it, as by `1,000` in German.
    pub(super) fn looks_grouped(&self) -> bool {
        (1..=3).contains(&self.whole.len()) && self.fraction.len() == 3
    }

    /// The number as Rust writes it.
    pub(super) fn plain(&self) -> String {
        let sign = if self.is_negative { "-" } else { "" };
        let whole = if self.whole.is_empty() { "0" } else { &self.whole };
        let point = if self.decimals().is_empty() { "" } else { "." };
        [sign, whole, point, self.decimals()].concat()
    }
}

/// One character for all that look alike, or that the same key gives.
fn plain_form(c: char, numerals: &Numerals) -> char {
    // Chinese digits are letters to Unicode, so only their own language knows them.
    let own_digit = numerals.digits.iter().zip('0'..='9').find(|(own, _)| **own == c);
    match c {
        ARABIC_DECIMAL_MARK => c,
        '\u{A0}' | '\u{2007}' | '\u{2009}' | '\u{202F}' | '\u{3000}' => ' ',
        '’' | '‘' | 'ʼ' | '´' => '\'',
        '、' => ',',
        _ => own_digit.map_or_else(|| ascii_form(c), |(_, digit)| digit),
    }
}

/// `c` is in its [`plain_form`].
fn symbol(c: char, Language { own, latin, .. }: &Language) -> Option<Symbol> {
    Some(match c {
        '0'..='9' => Symbol::Digit(c),
        _ if c == own.decimal_mark || c == ARABIC_DECIMAL_MARK => Symbol::DecimalMark,
        _ if c == plain_form(own.group_mark, own) || c == ARABIC_GROUP_MARK => Symbol::GroupMark,
        _ if c == latin.decimal_mark => Symbol::DecimalMark,
        _ if c == plain_form(latin.group_mark, latin) => Symbol::LatinGroupMark,
        '.' | ',' | ' ' | '\'' | '،' => Symbol::ForeignMark,
        _ => return None,
    })
}

/// Whether `whole` has no marks, or has one at each place where the language puts one and no other.
fn is_well_grouped(whole: &[Symbol], numerals: &Numerals) -> bool {
    if marks(whole).count() == 0 {
        return true;
    }
    let mut expected = Vec::new();
    let digits = digits(whole);
    for (at, digit) in digits.char_indices() {
        if at > 0 && numerals.has_mark_before(digits.len() - at) {
            expected.push(Symbol::GroupMark);
        }
        expected.push(Symbol::Digit(digit));
    }
    let typed =
        whole.iter().map(|it| if *it == Symbol::LatinGroupMark { Symbol::GroupMark } else { *it });
    // Nobody means five hundred by `0.500`.
    !digits.starts_with('0') && typed.eq(expected)
}

fn digits(symbols: &[Symbol]) -> String {
    symbols
        .iter()
        .filter_map(|it| if let Symbol::Digit(digit) = it { Some(digit) } else { None })
        .collect()
}

fn marks(symbols: &[Symbol]) -> impl Iterator<Item = Symbol> {
    symbols.iter().copied().filter(|it| !matches!(it, Symbol::Digit(_)))
}
