//! The arms of an attribute's outermost `if` or `match`, each of which converts by itself.

use super::Parameter;

/// The value `V` of an arm, where the first arm's type is `First`.
pub struct Arm<First, V>(pub Parameter<First>, pub V);

impl<V> Arm<V, V> {
    /// The types can be the same, and so they are. That tells an arm such as `0` or `None` its
    /// type, as the compiler does for any other `if`.
    #[inline]
    pub fn __arm(self) -> Option<V> {
        Some(self.1)
    }
}

/// Ranks after the inherent method of [`Arm`].
pub trait OtherArm<V> {
    /// The arm has a type of its own.
    fn __arm(self) -> Option<V>;
}

impl<First, V> OtherArm<V> for Arm<First, V> {
    #[inline]
    fn __arm(self) -> Option<V> {
        Some(self.1)
    }
}

/// Never runs, since one arm has given a value.
pub fn no_arm() -> ! {
    unreachable!("generated code stores the value of the arm that is chosen")
}
