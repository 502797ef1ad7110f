//! The types that a number format serves. Each goes to and from decimal digits, so none loses any.

use super::NumberError;
use super::reading::Typed;

/// A primitive integer or float, or an `Option` of one, whose `None` is no text.
///
/// These are the types that [`NumberFormat`](super::NumberFormat) serves. No other can implement it.
#[diagnostic::on_unimplemented(
    message = "a number format cannot serve a `{Self}`",
    label = "expected a primitive integer or float, or an `Option` of one",
    note = "for another type, make a `Converter` that calls the format's `format` and `parse`"
)]
pub trait Numeric: Digits {}

/// What a format needs of a type. It cannot be named outside this crate, which seals [`Numeric`].
pub trait Digits: Copy + 'static {
    /// Whether it holds only whole numbers.
    const IS_WHOLE: bool;
    /// Its least and its greatest value.
    const EXTREMES: [Self; 2];
    /// What no text stands for.
    const BLANK: Option<Self> = None;

    /// The value as Rust writes it, which for a float is the fewest digits that identify it.
    fn plain(self) -> Option<String>;

    /// The value that was typed. Unless `may_round`, a float must keep every digit.
    fn from_typed(typed: &Typed, may_round: bool) -> Result<Self, NumberError>;
}

fn beyond(typed: &Typed, [least, most]: [String; 2]) -> NumberError {
    if typed.is_negative { NumberError::TooSmall { least } } else { NumberError::TooLarge { most } }
}

macro_rules! integers {
    ($($integer:ty)*) => {$(
        impl Digits for $integer {
            const IS_WHOLE: bool = true;
            const EXTREMES: [Self; 2] = [Self::MIN, Self::MAX];

            fn plain(self) -> Option<String> {
                Some(self.to_string())
            }

            fn from_typed(typed: &Typed, _: bool) -> Result<Self, NumberError> {
                typed.plain().parse().map_err(|_| beyond(typed, Self::EXTREMES.map(|it| it.to_string())))
            }
        }

        numeric!($integer);
    )*};
}

macro_rules! floats {
    ($($float:ty)*) => {$(
        impl Digits for $float {
            const IS_WHOLE: bool = false;
            const EXTREMES: [Self; 2] = [Self::MIN, Self::MAX];

            fn plain(self) -> Option<String> {
                Some(self.to_string())
            }

            fn from_typed(typed: &Typed, may_round: bool) -> Result<Self, NumberError> {
                let plain = typed.plain();
                let value = plain.parse::<Self>().ok().filter(|it| it.is_finite());
                let value = value.ok_or_else(|| beyond(typed, Self::EXTREMES.map(|it| format!("{it:e}"))))?;
                // The last decimals may be rounded off, but not all of them, and no whole digit.
                let is_kept = (may_round && value.fract() != 0.0)
                    || value.to_string() == plain
                    || (typed.decimals().is_empty() && format!("{value:.0}") == plain);
                is_kept.then_some(value).ok_or(NumberError::TooManyDigits)
            }
        }

        numeric!($float);
    )*};
}

macro_rules! numeric {
    ($number:ty) => {
        #[diagnostic::do_not_recommend]
        impl Numeric for $number {}
        #[diagnostic::do_not_recommend]
        impl Numeric for Option<$number> {}
    };
}

integers!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
floats!(f32 f64);

impl<N: Digits> Digits for Option<N> {
    const IS_WHOLE: bool = N::IS_WHOLE;
    const EXTREMES: [Self; 2] = [Some(N::EXTREMES[0]), Some(N::EXTREMES[1])];
    const BLANK: Option<Self> = Some(None);

    fn plain(self) -> Option<String> {
        self?.plain()
    }

    fn from_typed(typed: &Typed, may_round: bool) -> Result<Self, NumberError> {
        N::from_typed(typed, may_round).map(Some)
    }
}
