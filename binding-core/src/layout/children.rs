use std::borrow::Borrow;

use crate::view::{Adopt, Container, Position};

/// Fills a container whose children never change.
pub struct Children<C: Container> {
    container: C,
    count: usize,
    last: Option<C::Child>,
}

impl<C: Container> Children<C> {
    /// Starts at the first place.
    pub fn new(container: C) -> Self {
        Self { container, count: 0, last: None }
    }

    /// Adds `view` after the others.
    pub fn push<V>(&mut self, view: &V)
    where
        C: Adopt<V>,
    {
        let child = C::adopt(view);
        self.container.insert_child(Position::new(self.count, self.last.as_ref()), &child);
        self.count += 1;
        self.last = Some(child);
    }

    /// Builds a view, and adds it.
    pub fn push_new<V>(&mut self, build: fn() -> V) -> V
    where
        C: Adopt<V>,
    {
        let view = build();
        self.push(&view);
        view
    }
}

/// Puts a layout's root where its includer wants it, before the root's attributes are set.
pub struct Parent<'a, V>(pub &'a dyn Fn(&V));

impl<V> Parent<'_, V> {
    /// Places the root.
    #[inline]
    pub fn push(&self, root: &V) {
        self.0(root);
    }

    /// Builds the root, and places it. `Root` is `V`, or unknown if the tag is in error.
    #[inline]
    pub fn push_new<Root: Borrow<V>>(&self, build: fn() -> Root) -> Root {
        let root = build();
        self.push(root.borrow());
        root
    }
}
