use std::fmt;
use std::rc::Rc;

use binding::toolkit::{Adopt, Container, Position, ToolkitAttributes};
use gtk::Widget;
use gtk::prelude::*;

use super::areas::{Area, Areas};
use super::places::Places;

/// How one kind of container takes its children. `after` is the child that is to come just before.
pub(super) trait Arrange {
    fn insert(&self, after: Option<&Widget>, child: &Widget);

    fn remove(&self, child: &Widget);

    fn reorder(&self, after: Option<&Widget>, child: &Widget);
}

/// The children of a widget, as a layout fills them.
///
/// To let a widget take children, give it a method `child_container` that returns one of these:
///
/// ```
/// use binding_gtk::Children;
///
/// trait ClampChildren {
///     fn child_container(&self) -> Children;
/// }
///
/// impl ClampChildren for adw::Clamp {
///     fn child_container(&self) -> Children {
///         Children::single(self, |clamp, child| clamp.set_child(child))
///     }
/// }
/// ```
///
/// That method may also return a [`Container`] of your own.
#[derive(Clone)]
pub struct Children(Rc<Places>);

impl Children {
    /// For a container with one child, which `set` replaces or clears.
    pub fn single<W: IsA<Widget>>(container: &W, set: fn(&W, Option<&Widget>)) -> Self {
        Self::in_areas(container, [Area::one(set)])
    }

    /// For a container that can `append` a child and `remove` one.
    ///
    /// To insert in the middle, the children after that place are removed and appended again.
    pub fn appended<W: IsA<Widget>>(
        container: &W,
        append: fn(&W, &Widget),
        remove: fn(&W, &Widget),
    ) -> Self {
        Self::in_areas(container, [Area::many(append, remove)])
    }

    pub(super) fn in_areas<W: IsA<Widget>>(container: &W, areas: impl Into<Vec<Area<W>>>) -> Self {
        Self(Places::new(Areas::new(container, areas.into())))
    }

    pub(super) fn new(arrange: impl Arrange + 'static) -> Self {
        Self(Places::new(Rc::new(arrange)))
    }
}

impl Container for Children {
    type Child = Widget;

    fn insert_child(&self, position: Position<'_, Widget>, child: &Widget) {
        self.0.insert(position, child);
    }

    fn remove_child(&self, index: usize, child: &Widget) {
        self.0.remove(index, child);
    }

    fn move_child(&self, from: usize, to: Position<'_, Widget>, child: &Widget) {
        self.0.shift(from, to, child);
    }
}

impl<V: IsA<Widget>> Adopt<V> for Children {
    fn adopt(view: &V) -> Widget {
        view.as_ref().clone()
    }
}

/// Lets a container hold the root of a binding whose layout is erased.
#[doc(hidden)]
pub trait ErasedChild {
    fn erased_child(&self) -> Widget;
}

impl<V: IsA<Widget>> ErasedChild for ToolkitAttributes<'_, V> {
    fn erased_child(&self) -> Widget {
        Children::adopt(&**self)
    }
}

impl fmt::Debug for Children {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Children").finish_non_exhaustive()
    }
}
