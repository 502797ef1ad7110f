//! The plain computation that every runtime's views are checked against.

use super::Values;

/// Follows nothing: a value is a number, which is worked out as the shape is built.
pub struct Plain;

impl Values for Plain {
    type Source = i64;
    type Derived = i64;

    fn read(source: &i64) -> i64 {
        *source
    }

    fn derive(compute: impl Fn() -> i64 + 'static) -> i64 {
        compute()
    }

    fn get(derived: &i64) -> i64 {
        *derived
    }
}
