//! A language's way to write numbers, with the app's options, and the converter for it.

use std::hash::{DefaultHasher, Hash, Hasher};

use binding_numerals::Grouping;
use fixed_decimal::{Decimal, SignDisplay, SignedRoundingMode, UnsignedRoundingMode};

use super::language::Language;
use super::reading::{Fault, Typed};
use super::{NumberError, Numeric};
use crate::two_way::digits::is_invisible;
use crate::two_way::{Converter, EditError, NUMBER, NumberWanted, WHOLE_NUMBER};

/// The converter between a number and its text in the language `locale`.
///
/// It is short for `NumberFormat::new(locale).converter()`. See [`NumberFormat`] for the options.
///
/// ```
/// let german = binding::number::<f64>("de");
/// assert_eq!(german.to_view(&1234.5), "1.234,5");
/// assert_eq!(german.to_model(&"1,5".to_owned()).ok(), Some(1.5));
/// ```
///
/// In a layout it is written `text<=>{order.price with number(strings::locale())}`.
#[must_use]
pub fn number<N: Numeric>(locale: impl AsRef<str>) -> Converter<N, String> {
    NumberFormat::new(locale).converter()
}

/// Writes and reads numbers with a language's decimal mark, groups and digits.
///
/// It is cheap to make, so a layout can do that in an expression, and so follow the language. The
/// manual's page "Numbers" (`docs/numbers.md`) has the rules for reading.
///
/// ```
/// use binding::NumberFormat;
///
/// let price = NumberFormat::new("de").decimals(2);
/// assert_eq!(price.format(1234.5), "1.234,50");
/// assert_eq!(price.parse("1.234,5"), Ok(1234.5));
/// assert!(price.parse::<f64>("1.5").is_err());
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct NumberFormat {
    language: Language,
    decimals: Option<u8>,
    grouping: Grouping,
}

impl NumberFormat {
    /// The format of a language tag such as `de-CH` or `ar-EG-u-nu-latn`, of a POSIX name such as
    /// `de_AT.UTF-8`, or of the first known language in a list such as `de:fr`.
    ///
    /// A language that is not known writes `-1,234.5`, as English does.
    pub fn new(locale: impl AsRef<str>) -> Self {
        Self {
            language: Language::named(locale.as_ref()),
            decimals: None,
            grouping: Grouping::Auto,
        }
    }

    /// Writes exactly `count` decimals, with halves rounded away from zero, and refuses text that
    /// has more. Without this, a float shows as many as it takes to read back as the same value.
    pub fn decimals(self, count: u8) -> Self {
        Self { decimals: Some(count), ..self }
    }

    /// Whether to write digits in the language's groups, which is the default. Text is read with
    /// or without them either way.
    pub fn grouping(self, is_grouped: bool) -> Self {
        Self { grouping: if is_grouped { Grouping::Auto } else { Grouping::Never }, ..self }
    }

    /// The text for `value`. What shows as zero has no sign, and a float that is not finite shows
    /// as `NaN` or `∞`.
    #[must_use]
    pub fn format(&self, value: impl Numeric) -> String {
        value.plain().map_or_else(String::new, |plain| self.write(&plain))
    }

    /// The number that `text` stands for.
    ///
    /// # Errors
    ///
    /// The text is no number, could be meant in two ways, or is not one that `N` holds.
    pub fn parse<N: Numeric>(&self, text: &str) -> Result<N, NumberError> {
        match N::BLANK {
            Some(blank) if text.chars().all(|c| c.is_whitespace() || is_invisible(c)) => Ok(blank),
            _ => N::from_typed(&self.read(text, N::IS_WHOLE)?, self.decimals.is_none()),
        }
    }

    /// The converter for `text<=>{place with ..}`. It [tidies](Converter::tidying) the text when the
    /// edit is finished, and gives its reasons in English.
    #[must_use]
    pub fn converter<N: Numeric>(self) -> Converter<N, String> {
        self.converter_with(|error| error)
    }

    /// As [`converter`](Self::converter), with `reason` to word each refusal.
    ///
    /// ```
    /// use binding::{NumberError, NumberFormat};
    ///
    /// let copies = NumberFormat::new("de").converter_with::<u8, _>(|error| match error {
    ///     NumberError::TooLarge { most } => format!("höchstens {most}"),
    ///     _ => "keine ganze Zahl".to_owned(),
    /// });
    /// assert_eq!(copies.to_model(&"300".to_owned()).unwrap_err().to_string(), "höchstens 255");
    /// ```
    #[must_use]
    pub fn converter_with<N: Numeric, Reason: Into<EditError>>(
        self,
        reason: impl Fn(NumberError) -> Reason + 'static,
    ) -> Converter<N, String> {
        let mut notation = DefaultHasher::new();
        (self.language.id, self.decimals, self.grouping).hash(&mut notation);
        let mut converter = Converter::new(
            move |value| self.format(*value),
            move |text: &String| self.parse(text).map_err(|error| reason(error).into()),
        );
        (converter.notation, converter.wanted) = (notation.finish(), wanted);
        converter.tidying()
    }

    /// `plain` is a number as Rust writes it.
    fn write(&self, plain: &str) -> String {
        let numerals = &self.language.own;
        let Ok(mut number) = Decimal::try_from_str(plain) else {
            return plain.replace("inf", "∞").replace('-', numerals.minus);
        };
        if let Some(last) = self.decimals.map(|count| -i16::from(count)) {
            number.round_with_mode(
                last,
                SignedRoundingMode::Unsigned(UnsignedRoundingMode::HalfExpand),
            );
            number.pad_end(last);
        }
        number.apply_sign_display(SignDisplay::Negative);
        let mut text = String::new();
        numerals.write(&number.to_string(), self.grouping, &mut text);
        text
    }

    /// Reads a number that has no more decimals than the format and the type allow.
    fn read(&self, text: &str, is_whole: bool) -> Result<Typed, NumberError> {
        let most = if is_whole { Some(0) } else { self.decimals };
        let typed = Typed::read(text, &self.language).map_err(|fault| match fault {
            Fault::NoNumber if is_whole => NumberError::NotWhole,
            Fault::NoNumber => NumberError::NotANumber,
            Fault::WrongMarks => self.wrong_marks(most != Some(0)),
        })?;
        match most {
            None => Ok(typed),
            Some(0) if !typed.decimals().is_empty() => Err(NumberError::NotWhole),
            Some(most) if typed.decimals().len() > most.into() => {
                Err(NumberError::TooManyDecimals { most })
            }
            // Spare zeros do no harm, but where three decimals are never shown, `1,000` may mean a thousand.
            Some(most) if typed.looks_grouped() && self.decimals.unwrap_or(0) < 3 => {
                Err(self.wrong_marks(most > 0))
            }
            Some(_) => Ok(typed),
        }
    }

    fn wrong_marks(&self, takes_decimals: bool) -> NumberError {
        let (numerals, mut example) = (&self.language.own, String::new());
        numerals.write("1234567", Grouping::Always, &mut example);
        NumberError::WrongMarks {
            decimal_mark: takes_decimals.then_some(numerals.decimal_mark),
            example,
        }
    }
}

/// What a place should ask for in place of `error`, so that its `range` can name tighter limits.
fn wanted<N: Numeric>(error: &EditError) -> Option<NumberWanted<N>> {
    let [least, most] = N::EXTREMES;
    let kind = if N::IS_WHOLE { WHOLE_NUMBER } else { NUMBER };
    let (kind, limits, extremes) = match error.downcast_ref()? {
        NumberError::NotANumber => (NUMBER, None, vec![least, most]),
        NumberError::NotWhole => (WHOLE_NUMBER, None, vec![least, most]),
        NumberError::TooSmall { least: limit } => {
            (kind, Some(format!("at least {limit}")), vec![least])
        }
        NumberError::TooLarge { most: limit } => {
            (kind, Some(format!("at most {limit}")), vec![most])
        }
        _ => return None,
    };
    Some(NumberWanted { kind, limits, extremes })
}
