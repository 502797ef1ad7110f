use gtk::Widget;
use gtk::prelude::*;

use crate::Place;

/// A part of a container of type `W` that holds children.
pub(in crate::containers) struct Area<W> {
    holder: Holder<W>,
    pub(super) place: Option<Place>,
    /// Whether it takes children that name no place.
    pub(super) is_default: bool,
    /// The type of child that comes here without being told to.
    pub(super) natural: Option<gtk::glib::Type>,
    is_reversed: bool,
}

enum Holder<W> {
    One(fn(&W, Option<&Widget>)),
    Many { append: fn(&W, &Widget), remove: fn(&W, &Widget) },
}

impl<W> Area<W> {
    pub fn one(set: fn(&W, Option<&Widget>)) -> Self {
        Self::new(Holder::One(set))
    }

    pub fn many(append: fn(&W, &Widget), remove: fn(&W, &Widget)) -> Self {
        Self::new(Holder::Many { append, remove })
    }

    fn new(holder: Holder<W>) -> Self {
        Self { holder, place: None, is_default: true, natural: None, is_reversed: false }
    }

    pub fn at(self, place: Place) -> Self {
        Self { place: Some(place), ..self }
    }

    /// Takes only the children that ask for it.
    pub fn on_request(self) -> Self {
        Self { is_default: false, ..self }
    }

    pub fn natural_for<Child: StaticType>(self) -> Self {
        Self { natural: Some(Child::static_type()), ..self }
    }

    /// For an area that grows from its end.
    pub fn reversed(self) -> Self {
        Self { is_reversed: true, ..self }
    }

    pub(super) fn capacity(&self) -> usize {
        match self.holder {
            Holder::One(_) => 1,
            Holder::Many { .. } => usize::MAX,
        }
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
        }
    }

    pub(super) fn remove(&self, container: &W, child: &Widget) {
        match self.holder {
            Holder::One(set) => set(container, None),
            Holder::Many { remove, .. } => remove(container, child),
        }
    }
}
