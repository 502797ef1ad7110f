//! A set of the slots of one node.

use std::ops::{BitAnd, BitOr, BitOrAssign, Sub, SubAssign};

/// Some of a node's slots, which are numbered from 0 to 31.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Slots(u32);

impl Slots {
    pub const NONE: Self = Self(0);

    /// The most slots that a node has.
    pub const MAX: u32 = u32::BITS;

    /// Bit `n` stands for slot `n`, which is how the macro writes a set.
    #[inline]
    pub const fn from_bits(bits: u32) -> Self {
        Self(bits)
    }

    #[inline]
    pub const fn only(slot: u32) -> Self {
        Self(1 << slot)
    }

    /// The first `count` slots.
    #[inline]
    pub const fn up_to(count: u32) -> Self {
        Self(u32::MAX.unbounded_shr(Self::MAX - count))
    }

    #[inline]
    pub fn is_empty(self) -> bool {
        self == Self::NONE
    }

    #[inline]
    pub fn contains(self, slot: u32) -> bool {
        !(self & Self::only(slot)).is_empty()
    }

    #[inline]
    pub fn first(self) -> Option<u32> {
        (!self.is_empty()).then(|| self.0.trailing_zeros())
    }

    #[inline]
    pub fn remove_first(&mut self) {
        self.0 &= self.0.wrapping_sub(1);
    }

    /// Those that come after `slot`.
    pub fn after(self, slot: u32) -> Self {
        self - Self::up_to(slot + 1)
    }

    pub fn iter(self) -> impl Iterator<Item = u32> {
        (0..Self::MAX).filter(move |slot| self.contains(*slot))
    }
}

impl BitOr for Slots {
    type Output = Self;

    #[inline]
    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl BitAnd for Slots {
    type Output = Self;

    #[inline]
    fn bitand(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }
}

impl Sub for Slots {
    type Output = Self;

    #[inline]
    fn sub(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }
}

impl BitOrAssign for Slots {
    #[inline]
    fn bitor_assign(&mut self, other: Self) {
        *self = *self | other;
    }
}

impl SubAssign for Slots {
    #[inline]
    fn sub_assign(&mut self, other: Self) {
        *self = *self - other;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_first_and_the_last_slot_are_like_the_others() {
        assert_eq!(Slots::up_to(0), Slots::NONE);
        assert_eq!(Slots::up_to(32).iter().count(), 32);
        let ends = Slots::only(0) | Slots::only(31);
        assert_eq!([ends.first(), ends.after(0).first()], [Some(0), Some(31)]);
        assert_eq!(ends.after(31).first(), None);
    }
}
