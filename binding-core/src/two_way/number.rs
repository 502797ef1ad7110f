//! Conversions between number types, so that a `u8` binds to a slider of `f64`.

use super::rejection::NumberWanted;

pub(crate) const WHOLE_NUMBER: &str = "a whole number";
pub(crate) const NUMBER: &str = "a number";

/// Holds any number without loss.
#[derive(Clone, Copy)]
pub enum Wide {
    /// An integer.
    Whole(i128),
    /// A float.
    Real(f64),
}

/// A primitive number.
pub trait Number: Copy {
    /// Widens it.
    fn widen(self) -> Wide;

    /// The nearest value, and whether `wide` was in the type's range.
    fn nearest(wide: Wide) -> (Self, bool);

    /// What to ask of the user, whose edit has passed the type's limit `extreme`.
    fn wanted(extreme: Self) -> NumberWanted<Self>;

    /// The nearest value, unless `wide` is outside the type's range.
    fn within_limits(wide: Wide) -> Result<Self, NumberWanted<Self>> {
        match Self::nearest(wide) {
            (value, true) => Ok(value),
            (extreme, false) => Err(Self::wanted(extreme)),
        }
    }
}

macro_rules! integers {
    ($($integer:ty)*) => {$(
        impl Number for $integer {
            fn widen(self) -> Wide {
                Wide::Whole(self as i128)
            }

            fn nearest(wide: Wide) -> (Self, bool) {
                let whole = match wide {
                    Wide::Whole(whole) => whole,
                    Wide::Real(real) if real.is_nan() => return (0, false),
                    Wide::Real(real) => real.round() as i128,
                };
                let nearest = whole.clamp(Self::MIN as i128, Self::MAX as i128);
                (nearest as Self, nearest == whole)
            }

            fn wanted(extreme: Self) -> NumberWanted<Self> {
                let limits = Some(format!("from {} to {}", Self::MIN, Self::MAX));
                NumberWanted { kind: WHOLE_NUMBER, limits, extremes: vec![extreme] }
            }
        }
    )*};
}

integers!(i8 i16 i32 i64 isize u8 u16 u32 u64 usize);

macro_rules! floats {
    ($($float:ty)*) => {$(
        impl Number for $float {
            fn widen(self) -> Wide {
                Wide::Real(self.into())
            }

            fn nearest(wide: Wide) -> (Self, bool) {
                match wide {
                    Wide::Whole(whole) => (whole as Self, true),
                    Wide::Real(real) => (real as Self, (real as Self).is_finite() == real.is_finite()),
                }
            }

            fn wanted(extreme: Self) -> NumberWanted<Self> {
                let limits = Some(format!("from {:e} to {:e}", Self::MIN, Self::MAX));
                NumberWanted { kind: NUMBER, limits, extremes: vec![extreme] }
            }
        }
    )*};
}

floats!(f32 f64);
