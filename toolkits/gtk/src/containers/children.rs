use std::fmt;
use std::rc::Rc;

use binding::toolkit::{Container, Position};
use gtk::Widget;
use gtk::prelude::*;

use super::areas::{Area, Areas};
use super::arrange::Arrange;
use super::catalog;
use super::places::Places;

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
/// Besides widgets it takes windows, popovers, event controllers, actions and menus.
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

    /// For a container with several places. A child goes to the one that it asks for, or else to
    /// the first that has room. [`Area`] has an example.
    pub fn in_areas<W: IsA<Widget>>(
        container: &W,
        areas: impl IntoIterator<Item = Area<W>>,
    ) -> Self {
        Self(Places::new(container.as_ref(), Areas::new(container, areas.into_iter().collect())))
    }

    /// For a widget of any type, as the nearest class that this crate knows takes children. A widget
    /// of no such class refuses them with a warning.
    pub fn of(widget: &impl IsA<Widget>) -> Self {
        let widget = widget.as_ref();
        let mut classes = std::iter::successors(Some(widget.type_()), |class| class.parent());
        let known = classes.find_map(|class| {
            #[cfg(feature = "adwaita")]
            if let Some(children) = super::adwaita::of_adwaita(class, widget) {
                return Some(children);
            }
            catalog::of_gtk(class, widget)
        });
        known.unwrap_or_else(|| Self::in_areas(widget, []))
    }

    pub(super) fn new(container: &impl IsA<Widget>, arrange: impl Arrange + 'static) -> Self {
        Self(Places::new(container.as_ref(), Rc::new(arrange)))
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

impl fmt::Debug for Children {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Children").finish_non_exhaustive()
    }
}
