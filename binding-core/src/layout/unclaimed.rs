//! Finding the container for a tag's children, in three method calls.
//!
//! The first asks the [`Attributes`](super::Attributes) wrappers for a `child_container`, and the
//! second asks the view. The third asks a toolkit for its `fallback_container`. A call that gets
//! a container passes it on. Separate calls let a toolkit rank below all of an app's own traits.

use std::fmt;
use std::ops::{Deref, DerefMut};

use super::NoParent;
use super::attributes::ToolkitAttributes;
use crate::view::Container;

/// A view that has children in a layout, and no `child_container`. It derefs to the view.
///
/// A toolkit can still give it a container, through a trait method `fallback_container` on this
/// type. That never clashes with an app's own `child_container`. Of two such traits that fit a
/// view, one that takes `self` wins over one that takes `&self`.
///
/// ```
/// use binding::prelude::*;
/// use binding::toolkit::Unclaimed;
/// use binding_views::prelude::*;
///
/// #[derive(Clone, Default)]
/// struct Card { body: Column }
///
/// trait CardChildren {
///     fn fallback_container(&self) -> Column;
/// }
///
/// impl CardChildren for Unclaimed<Card> {
///     fn fallback_container(&self) -> Column { self.body.clone() }
/// }
///
/// bind! { struct Note(); <Card> <TextView text="Hello" /> </Card> }
/// assert_eq!(Note::inflate().root().body.children().len(), 1);
/// ```
pub struct Unclaimed<V>(V);

impl<V> Deref for Unclaimed<V> {
    type Target = V;

    fn deref(&self) -> &V {
        &self.0
    }
}

impl<V> DerefMut for Unclaimed<V> {
    fn deref_mut(&mut self) -> &mut V {
        &mut self.0
    }
}

impl<V> fmt::Debug for Unclaimed<V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Unclaimed").finish_non_exhaustive()
    }
}

/// The last rank of the first call.
pub trait NoAttributesContainer<V> {
    /// Leaves the search to the second call.
    fn child_container(&mut self) -> Unclaimed<V>;
}

impl<V: Clone> NoAttributesContainer<V> for ToolkitAttributes<'_, V> {
    fn child_container(&mut self) -> Unclaimed<V> {
        Unclaimed(V::clone(self))
    }
}

/// The last rank of the second call.
pub trait NoViewContainer: Clone {
    /// Leaves the search to the third call.
    fn child_container(&mut self) -> Unclaimed<Self> {
        Unclaimed(self.clone())
    }
}

impl<V: Clone> NoViewContainer for V {}

/// The last rank of the third call, which only words the error.
pub trait NoContainer<V> {
    /// Fails to compile. What it gives takes anything, so that no other error follows.
    fn fallback_container(&mut self) -> NoParent
    where
        V: Container,
    {
        NoParent
    }
}

impl<V> NoContainer<V> for Unclaimed<V> {}

/// The first rank of the later calls, once there is a container.
pub trait FoundContainer: Container {
    /// Passes it on.
    #[inline]
    fn child_container(self) -> Self {
        self
    }

    /// Passes it on.
    #[inline]
    fn fallback_container(self) -> Self {
        self
    }
}

impl<C: Container> FoundContainer for C {}
