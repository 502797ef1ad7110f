//! Choices by type, which the macros leave to method lookup.

/// Declares wrappers of one subject that each deref to the next.
///
/// Give each an inherent method of the same name, under its own bounds. A call on the first then
/// resolves, at compile time, to the highest rank whose bounds hold.
macro_rules! ranks {
    ($last:ident) => {
        #[doc = "The lowest rank of a choice by type."]
        pub struct $last<S>(S);

        impl<S> $last<S> {
            #[inline]
            fn wrap(subject: S) -> Self {
                Self(subject)
            }

            #[inline]
            fn subject(&self) -> &S {
                &self.0
            }
        }
    };
    ($first:ident > $next:ident $(> $rest:ident)*) => {
        #[doc = "One rank of a choice by type."]
        pub struct $first<S>($next<S>);

        impl<S> $first<S> {
            #[inline]
            fn wrap(subject: S) -> Self {
                Self($next::wrap(subject))
            }
        }

        impl<S> std::ops::Deref for $first<S> {
            type Target = $next<S>;

            #[inline]
            fn deref(&self) -> &$next<S> {
                &self.0
            }
        }

        ranks!($next $(> $rest)*);
    };
}

pub(crate) use ranks;
