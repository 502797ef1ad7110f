//! A layout's places in one container, some of which may have lost their child to another.
//!
//! A layout counts its children itself, and is not told when `new={..}` takes one elsewhere. So the
//! child that it names as the one before a place may have gone.

use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::{Rc, Weak};

use gtk::Widget;
use gtk::prelude::*;

use super::children::Arrange;
use super::{areas, placements};

thread_local! {
    /// The places that hold each child, by its address. A layout keeps only those that can change.
    static HOLDERS: RefCell<HashMap<usize, Weak<Places>>> = RefCell::default();
}

pub(super) struct Places {
    arrange: Rc<dyn Arrange>,
    /// `None` is a place whose child has been taken.
    children: RefCell<Vec<Option<Widget>>>,
}

impl Places {
    pub fn new(arrange: Rc<dyn Arrange>) -> Rc<Self> {
        Rc::new(Self { arrange, children: RefCell::default() })
    }

    pub fn insert(self: &Rc<Self>, index: usize, child: &Widget) {
        take_from_parent(child);
        self.children.borrow_mut().insert(index, Some(child.clone()));
        HOLDERS.with_borrow_mut(|holders| holders.insert(child.as_ptr().addr(), Rc::downgrade(self)));
        self.arrange.insert(self.before(index).as_ref(), child);
        placements::restore(child);
    }

    pub fn remove(&self, index: usize) {
        let child = self.children.borrow_mut().remove(index);
        if let Some(child) = child {
            forget(&child);
            self.arrange.remove(&child);
        }
    }

    pub fn shift(&self, from: usize, to: usize) {
        let child = self.children.borrow_mut().remove(from);
        self.children.borrow_mut().insert(to, child.clone());
        child.iter().for_each(|child| self.arrange.reorder(self.before(to).as_ref(), child));
    }

    /// The nearest child in front of the place at `index`.
    fn before(&self, index: usize) -> Option<Widget> {
        self.children.borrow()[..index].iter().rev().flatten().next().cloned()
    }
}

impl Drop for Places {
    fn drop(&mut self) {
        self.children.get_mut().iter().flatten().for_each(forget);
    }
}

fn forget(child: &Widget) {
    _ = HOLDERS.try_with(|holders| holders.borrow_mut().remove(&child.as_ptr().addr()));
}

/// A widget has one parent, so it leaves the one that it has.
fn take_from_parent(child: &Widget) {
    let holder = HOLDERS.with_borrow(|holders| holders.get(&child.as_ptr().addr())?.upgrade());
    if let Some(holder) = holder {
        holder.children.borrow_mut().iter_mut().for_each(|place| _ = place.take_if(|it| it == child));
        return holder.arrange.remove(child);
    }
    areas::release(child);
    let Some(parent) = child.parent() else { return };
    // The layout has let go of a container whose children are fixed, so its type has to tell.
    let outer = parent.parent();
    if let Some(notebook) = outer.and_downcast_ref::<gtk::Notebook>() {
        Arrange::remove(notebook, child);
    } else if let Some(stack) = parent.downcast_ref::<gtk::Stack>() {
        Arrange::remove(stack, child);
    } else if let Some(list) = parent.downcast_ref().or(outer.and_downcast_ref::<gtk::ListBox>()) {
        Arrange::remove(list, child);
    } else if let Some(list) = parent.downcast_ref().or(outer.and_downcast_ref::<gtk::FlowBox>()) {
        Arrange::remove(list, child);
    } else if parent.is::<gtk::Box>() || parent.is::<gtk::Grid>() {
        child.unparent();
    }
}
