//! Regions: runs of a container's children that come and go.
//!
//! A region holds views and further regions. Each knows only how many views are in it, and works
//! its place out from those counts when it changes.

mod entries;

use std::cell::{Cell, RefCell};
use std::ops::Range;
use std::rc::{Rc, Weak};

use self::entries::{Entries, views_in};
use super::Builder;
use crate::collections::{Chunks, Id};
use crate::view::{Adopt, Container, Position};

/// A run of children in a container of type `C`.
pub struct Region<C: Container>(Rc<Inner<C>>);

struct Inner<C: Container> {
    host: Rc<Host<C>>,
    /// `None` for the region that spans the whole container.
    parent: Option<Weak<Inner<C>>>,
    entries: RefCell<Entries<C>>,
    views: Cell<usize>,
    /// Its id among the entries of a parent that has many.
    seat: Cell<Id>,
}

struct Host<C: Container> {
    container: C,
    children: RefCell<Chunks<C::Child>>,
}

impl<C: Container> Region<C> {
    /// The region of all the children of `container`, which lasts as long as `block`.
    pub fn new(block: &mut Builder, container: C) -> Self {
        let region = Self::whole(container);
        block.keep(region.clone());
        region
    }

    pub(super) fn whole(container: C) -> Self {
        Self::within(Rc::new(Host { container, children: RefCell::default() }), None)
    }

    fn within(host: Rc<Host<C>>, parent: Option<Weak<Inner<C>>>) -> Self {
        Self(Rc::new(Inner {
            host,
            parent,
            entries: RefCell::new(Entries::Few(Vec::new())),
            views: Cell::new(0),
            seat: Cell::default(),
        }))
    }

    /// Adds a view at the end.
    pub fn push<V>(&self, view: &V)
    where
        C: Adopt<V>,
    {
        let position = self.0.entries.borrow().len();
        self.insert_child(position, &C::adopt(view));
    }

    /// Builds a view, and adds it.
    pub fn push_new<V>(&self, build: fn() -> V) -> V
    where
        C: Adopt<V>,
    {
        let view = build();
        self.push(&view);
        view
    }

    /// Adds a child as the entry at `position`.
    pub(super) fn insert_child(&self, position: usize, child: &C::Child) {
        let (start, before) = (self.0.start(), self.0.views_before(position));
        self.0.entries.borrow_mut().insert(position, None);
        let Some(index) = start.map(|start| start + before) else { return };
        self.0.grow(1);

        let host = &self.0.host;
        host.children.borrow_mut().insert(index, child.clone());
        host.container.insert_child(Position::new(index, host.before(index).as_ref()), child);
    }

    /// Adds an empty region at the end.
    pub fn push_region(&self) -> Self {
        let position = self.0.entries.borrow().len();
        self.insert_region(position)
    }

    pub(crate) fn insert_region(&self, position: usize) -> Self {
        let region = Self::within(Rc::clone(&self.0.host), Some(Rc::downgrade(&self.0)));
        self.0.entries.borrow_mut().insert(position, Some(region.clone()));
        region
    }

    /// Removes everything in the region.
    pub(crate) fn clear(&self) {
        let all = 0..self.0.entries.borrow().len();
        self.remove(all);
    }

    /// Removes some entries, with their views.
    pub(crate) fn remove(&self, positions: Range<usize>) {
        let before = self.0.views_before(positions.start);
        let start = self.0.start().map(|start| start + before);
        let count = self.0.entries.borrow_mut().remove_all(positions);
        let Some(start) = start else { return };
        self.0.grow(-count.cast_signed());

        let host = &self.0.host;
        let removed = host.children.borrow_mut().splice(start..start + count, Vec::new());
        for (offset, child) in removed.iter().enumerate().rev() {
            host.container.remove_child(start + offset, child);
        }
    }

    /// Moves an entry with its views, so that it ends up at the position `to`.
    pub(crate) fn shift(&self, from: usize, to: usize) {
        let source = self.0.views_before(from);
        let entry = self.0.entries.borrow_mut().remove(from);
        let (count, target) = (views_in(&entry), self.0.views_before(to));
        self.0.entries.borrow_mut().insert(to, entry);
        let Some(start) = self.0.start().filter(|_| source != target) else { return };

        let host = &self.0.host;
        for moved in 0..count {
            // The view that leads the way goes first, so that the others keep their indices.
            let offset = start + if source < target { count - 1 - moved } else { moved };
            let (from, to) = (source + offset, target + offset);
            let child = host.children.borrow_mut().remove(from);
            host.children.borrow_mut().insert(to, child.clone());
            host.container.move_child(from, Position::new(to, host.before(to).as_ref()), &child);
        }
    }
}

impl<C: Container> Host<C> {
    fn before(&self, index: usize) -> Option<C::Child> {
        self.children.borrow().get(index.checked_sub(1)?).cloned()
    }
}

impl<C: Container> Inner<C> {
    /// The index of the region's first view, or `None` if it has been removed.
    fn start(&self) -> Option<usize> {
        let Some(parent) = &self.parent else { return Some(0) };
        let parent = parent.upgrade()?;
        Some(parent.start()? + parent.entries.borrow().views_before_region(self)?)
    }

    fn views_before(&self, position: usize) -> usize {
        self.entries.borrow().views_before(position)
    }

    fn grow(&self, by: isize) {
        self.views.set(self.views.get().wrapping_add_signed(by));
        if let Some(parent) = self.parent.as_ref().and_then(Weak::upgrade) {
            parent.entries.borrow_mut().note_growth(self.seat.get(), by);
            parent.grow(by);
        }
    }
}

impl<C: Container> Clone for Region<C> {
    fn clone(&self) -> Self {
        Self(Rc::clone(&self.0))
    }
}

/// Stands for the container of a view that has none, so that this causes one error and no more.
#[derive(Clone)]
pub struct NoParent;

#[diagnostic::do_not_recommend]
impl Container for NoParent {
    type Child = ();

    fn insert_child(&self, _: Position<'_, ()>, (): &()) {}

    fn remove_child(&self, _: usize, (): &()) {}
}

impl<V> Adopt<V> for NoParent {
    fn adopt(_: &V) {}
}
