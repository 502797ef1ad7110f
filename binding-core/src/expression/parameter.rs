//! Learning a type that the macro cannot see.

use std::convert::Infallible;
use std::marker::PhantomData;

/// Learns a type from the place where [`conjure`] stands, in dead code.
///
/// It is contravariant, which keeps a borrow in the expression from having to outlive the call.
pub enum Parameter<P> {
    /// The only value. A variant can be imported, and costs the compiler less than a constant.
    Unknown,
    /// Holds the type.
    Never(Infallible, PhantomData<fn(P)>),
}

/// Never runs.
pub fn conjure<P>(_: Parameter<P>) -> P {
    unreachable!("generated code calls this only under `if false`")
}

impl<P> Clone for Parameter<P> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<P> Copy for Parameter<P> {}
