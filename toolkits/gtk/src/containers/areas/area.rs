use std::fmt;

use gtk::prelude::*;
use gtk::{Widget, glib};

use crate::Place;

/// A part of a container of type `W` that holds children. [`Children::in_areas`] takes a list.
///
/// [`Children::in_areas`]: crate::Children::in_areas
///
/// ```
/// use binding_gtk::prelude::*;
/// use binding_gtk::{Area, Children};
///
/// trait BarChildren {
///     fn child_container(&self) -> Children;
/// }
///
/// impl BarChildren for adw::TabBar {
///     fn child_container(&self) -> Children {
///         Children::in_areas(self, [
///             Area::one(Self::set_start_action_widget).at(Place::Start),
///             Area::one(Self::set_end_action_widget).named("last").on_request(),
///         ])
///     }
/// }
/// ```
pub struct Area<W> {
    holder: Holder<W>,
    pub(super) names: Vec<AreaName>,
    /// Whether it takes children that name no place.
    pub(super) is_default: bool,
    /// The types of child that come here without being told to.
    natural: Vec<glib::Type>,
    /// The only type of child that it takes.
    only: glib::Type,
    /// Gives what it holds, which may be a subclass's own.
    pub(super) occupant: Option<fn(&W) -> Option<Widget>>,
    is_reversed: bool,
}

/// What a child asks for an area by.
#[derive(Clone, PartialEq)]
pub(crate) enum AreaName {
    Place(Place),
    Custom(String),
}

enum Holder<W> {
    One(fn(&W, Option<&Widget>)),
    Many {
        append: fn(&W, &Widget),
        remove: fn(&W, &Widget),
    },
    /// It holds a subclass's own content.
    Closed,
}

impl<W> Area<W> {
    /// An area for one child, which `set` replaces or clears.
    pub fn one(set: fn(&W, Option<&Widget>)) -> Self {
        Self::new(Holder::One(set))
    }

    /// An area that can `append` a child and `remove` one.
    pub fn many(append: fn(&W, &Widget), remove: fn(&W, &Widget)) -> Self {
        Self::new(Holder::Many { append, remove })
    }

    /// An area for one child, unless `get` shows that a subclass has put its own there.
    pub(in crate::containers) fn slot(
        get: fn(&W) -> Option<Widget>,
        set: fn(&W, Option<&Widget>),
    ) -> Self {
        Self { occupant: Some(get), ..Self::one(set) }
    }

    fn new(holder: Holder<W>) -> Self {
        let (names, natural, only) = (Vec::new(), Vec::new(), Widget::static_type());
        Self { holder, names, is_default: true, natural, only, occupant: None, is_reversed: false }
    }

    /// Lets a child ask for it with the attribute `place`.
    #[must_use]
    pub fn at(mut self, place: Place) -> Self {
        self.names.push(AreaName::Place(place));
        self
    }

    /// Lets a child ask for it with the attribute `place_name`.
    #[must_use]
    pub fn named(mut self, name: &str) -> Self {
        self.names.push(AreaName::Custom(name.to_owned()));
        self
    }

    /// Makes it take only the children that ask for it.
    #[must_use]
    pub fn on_request(self) -> Self {
        Self { is_default: false, ..self }
    }

    /// Makes children of this type come here without asking.
    #[must_use]
    pub fn natural_for<Child: StaticType>(mut self) -> Self {
        self.natural.push(Child::static_type());
        self
    }

    /// Makes it refuse children of any other type.
    #[must_use]
    pub fn only<Child: StaticType>(self) -> Self {
        Self { only: Child::static_type(), ..self }
    }

    /// Says that `append` adds at the front, as `pack_end` does.
    #[must_use]
    pub fn reversed(self) -> Self {
        Self { is_reversed: true, ..self }
    }

    pub(super) fn close(&mut self) {
        self.holder = Holder::Closed;
    }

    pub(super) fn capacity(&self) -> usize {
        match self.holder {
            Holder::Closed => 0,
            Holder::One(_) => 1,
            Holder::Many { .. } => usize::MAX,
        }
    }

    pub(super) fn accepts(&self, child: &Widget) -> bool {
        child.type_().is_a(self.only)
    }

    pub(super) fn attracts(&self, child: &Widget) -> bool {
        self.natural.iter().any(|natural| child.type_().is_a(*natural))
    }

    /// The type of child that it wants, if it does not take all.
    pub(super) fn wanted(&self) -> Option<glib::Type> {
        Some(self.only).filter(|only| *only != Widget::static_type())
    }

    /// Puts children that are in source order into the order in which to add them.
    pub(super) fn order(&self, children: &mut [Widget]) {
        if self.is_reversed {
            children.reverse();
        }
    }

    pub(super) fn add(&self, container: &W, child: &Widget) {
        match self.holder {
            Holder::One(set) => set(container, Some(child)),
            Holder::Many { append, .. } => append(container, child),
            Holder::Closed => {}
        }
    }

    pub(super) fn remove(&self, container: &W, child: &Widget) {
        match self.holder {
            Holder::One(set) => set(container, None),
            Holder::Many { remove, .. } => remove(container, child),
            Holder::Closed => {}
        }
    }
}

impl<W> fmt::Debug for Area<W> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Area").field("capacity", &self.capacity()).finish_non_exhaustive()
    }
}
