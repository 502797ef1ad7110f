//! A closure as the value of an included layout's variable.
//!
//! The layout boxes the closure where the variable's `dyn Fn` type is expected, which is also what
//! gives the closure's parameters their types.

use std::rc::Rc;

use super::Variable;

/// Starts the choice of how a variable holds a closure.
pub struct Callback<'a, T>(pub &'a Variable<T>);

macro_rules! holders {
    ($($holder:ty),*) => {$(
        impl<F: ?Sized> Callback<'_, $holder> {
            /// The variable holds a pointer to the closure.
            pub fn __set(self, closure: Box<F>) {
                self.0.set(<$holder>::from(closure));
            }
        }

        impl<F: ?Sized> Callback<'_, Option<$holder>> {
            /// The variable may hold a pointer to the closure.
            pub fn __set(self, closure: Box<F>) {
                self.0.set(Some(<$holder>::from(closure)));
            }
        }
    )*};
}

holders!(Rc<F>, Box<F>);

/// Ranks after the inherent methods of [`Callback`].
pub trait PlainCallback<T> {
    /// The variable is a function pointer, or this fails to compile.
    fn __set(self, closure: Box<T>);
}

impl<T> PlainCallback<T> for Callback<'_, T> {
    fn __set(self, closure: Box<T>) {
        self.0.set(*closure);
    }
}
