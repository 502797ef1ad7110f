//! Why a text is not read as a number.

use std::{error, fmt};

/// Why [`NumberFormat`](super::NumberFormat) has refused a text.
///
/// It displays in English, in words for the person who typed the text. To word it in another
/// language, see [`converter_with`](super::NumberFormat::converter_with).
///
/// ```
/// use binding::{NumberError, NumberFormat};
///
/// let error = NumberFormat::new("de").decimals(2).parse::<f64>("0,125").unwrap_err();
/// assert_eq!(error, NumberError::TooManyDecimals { most: 2 });
/// assert_eq!(error.to_string(), "must have at most 2 decimals");
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum NumberError {
    /// A float is wanted, and the text has no digits, or has something besides digits and marks.
    NotANumber,
    /// A whole number is wanted, and the text is no number or has a fraction.
    NotWhole,
    /// A mark is in the wrong place, or is not one of the language's: `1.5` in German.
    WrongMarks {
        /// The language's decimal mark, unless a whole number is wanted.
        decimal_mark: Option<char>,
        /// A whole number in the language's groups, such as `1.234.567`.
        example: String,
    },
    /// There are more decimals than the format has.
    TooManyDecimals {
        /// How many it has.
        most: u8,
    },
    /// A float would hold another number than was typed, as an `f32` does for 16777217.
    TooManyDigits,
    /// The number is below all that the type holds.
    TooSmall {
        /// The type's least value, as Rust writes it.
        least: String,
    },
    /// The number is above all that the type holds.
    TooLarge {
        /// The type's greatest value, as Rust writes it.
        most: String,
    },
}

impl fmt::Display for NumberError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NotANumber => f.write_str("must be a number"),
            Self::NotWhole => f.write_str("must be a whole number"),
            Self::WrongMarks { decimal_mark: Some(mark), example } => {
                write!(
                    f,
                    "must use \"{mark}\" for decimals, and be grouped like {example} or not at all"
                )
            }
            Self::WrongMarks { decimal_mark: None, example } => {
                write!(f, "must be a whole number, grouped like {example} or not at all")
            }
            Self::TooManyDecimals { most: 1 } => f.write_str("must have at most 1 decimal"),
            Self::TooManyDecimals { most } => write!(f, "must have at most {most} decimals"),
            Self::TooManyDigits => f.write_str("has too many digits to be stored exactly"),
            Self::TooSmall { least } => write!(f, "must be at least {least}"),
            Self::TooLarge { most } => write!(f, "must be at most {most}"),
        }
    }
}

impl error::Error for NumberError {}
