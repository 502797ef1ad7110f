//! The way from one value to another.

/// How a value's speed changes in the course of a move. See [`LiveData::eased_with`](crate::LiveData::eased_with).
///
/// ```
/// use std::time::Duration;
///
/// use binding::{Easing, ObservableField};
///
/// let seconds = ObservableField::new(0.0);
/// let hand = seconds.live_data().eased_with(Duration::from_secs(1), Easing::Linear);
/// assert_eq!(hand.get(), 0.0);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Easing {
    /// It keeps one speed.
    Linear,
    /// It starts fast and slows down, so it answers at once even if its target keeps changing.
    Out,
    /// It speeds up, and then slows down.
    InOut,
}

impl Easing {
    /// How much of the way is done after this share of the time. Both are from 0 to 1.
    pub(super) fn share_at(self, time: f64) -> f64 {
        match self {
            Self::Linear => time,
            Self::Out => 1.0 - (1.0 - time).powi(3),
            Self::InOut => time * time * (3.0 - 2.0 * time),
        }
    }
}

/// A type that has values between any two, so that it can be [eased](crate::LiveData::eased).
///
/// The primitive numbers of up to 64 bits have it, and so do arrays and pairs of them.
///
/// ```
/// use binding::Interpolate;
///
/// struct Celsius(f64);
///
/// impl Interpolate for Celsius {
///     fn interpolate(&self, to: &Self, share: f64) -> Self {
///         Self(self.0.interpolate(&to.0, share))
///     }
/// }
///
/// assert_eq!(Celsius(10.0).interpolate(&Celsius(20.0), 0.25).0, 12.5);
/// ```
pub trait Interpolate {
    /// The value that is `share` of the way from this one to `to`. The share is from 0 to 1.
    #[must_use]
    fn interpolate(&self, to: &Self, share: f64) -> Self;
}

impl Interpolate for f64 {
    /// No way leads to or from an infinity or a NaN, so such a move is a jump.
    fn interpolate(&self, to: &f64, share: f64) -> f64 {
        let between = self * (1.0 - share) + to * share;
        if between.is_finite() { between.clamp(self.min(*to), self.max(*to)) } else { *to }
    }
}

impl Interpolate for f32 {
    fn interpolate(&self, to: &f32, share: f64) -> f32 {
        f64::from(*self).interpolate(&f64::from(*to), share) as f32
    }
}

macro_rules! integers {
    ($($integer:ty)*) => {$(
        impl Interpolate for $integer {
            fn interpolate(&self, to: &Self, share: f64) -> Self {
                let (from, to) = (*self as i128, *to as i128);
                let moved = ((to - from) as f64 * share).round() as i128;
                (from + moved).clamp(from.min(to), from.max(to)) as Self
            }
        }
    )*};
}

integers!(i8 i16 i32 i64 isize u8 u16 u32 u64 usize);

impl<T: Interpolate, const N: usize> Interpolate for [T; N] {
    fn interpolate(&self, to: &Self, share: f64) -> Self {
        std::array::from_fn(|index| self[index].interpolate(&to[index], share))
    }
}

impl<A: Interpolate, B: Interpolate> Interpolate for (A, B) {
    fn interpolate(&self, to: &Self, share: f64) -> Self {
        (self.0.interpolate(&to.0, share), self.1.interpolate(&to.1, share))
    }
}
