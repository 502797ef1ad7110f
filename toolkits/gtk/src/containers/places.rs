//! A layout's places in one container, some of which may have lost their child to another.
//!
//! A layout counts its children itself, and is not told when `new={..}` takes one elsewhere. So the
//! child that it names as the one before a place may have gone.

use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::{Rc, Weak};

use binding::toolkit::Position;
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
    places: RefCell<Vec<Place>>,
}

struct Place {
    child: Widget,
    is_vacated: bool,
}

impl Places {
    pub fn new(arrange: Rc<dyn Arrange>) -> Rc<Self> {
        Rc::new(Self { arrange, places: RefCell::default() })
    }

    pub fn insert(self: &Rc<Self>, position: Position<'_, Widget>, child: &Widget) {
        take_from_parent(child);
        let after = self.put(position, Place { child: child.clone(), is_vacated: false });
        HOLDERS
            .with_borrow_mut(|holders| holders.insert(child.as_ptr().addr(), Rc::downgrade(self)));
        self.arrange.insert(after.as_ref(), child);
        placements::restore(child);
    }

    pub fn remove(&self, index: usize, child: &Widget) {
        if !self.take(index, child).is_vacated {
            forget(child);
            self.arrange.remove(child);
        }
    }

    pub fn shift(&self, from: usize, to: Position<'_, Widget>, child: &Widget) {
        let place = self.take(from, child);
        let is_vacated = place.is_vacated;
        let after = self.put(to, place);
        if !is_vacated {
            self.arrange.reorder(after.as_ref(), child);
        }
    }

    /// The index is only a guess, since an app's own container may pass on some of its children.
    fn find(&self, index: usize, child: &Widget) -> Option<usize> {
        let places = self.places.borrow();
        let guess = places.get(index).filter(|place| place.child == *child).map(|_| index);
        guess.or_else(|| places.iter().position(|place| place.child == *child))
    }

    fn take(&self, index: usize, child: &Widget) -> Place {
        match self.find(index, child) {
            Some(index) => self.places.borrow_mut().remove(index),
            None => Place { child: child.clone(), is_vacated: false },
        }
    }

    /// Gives the nearest child in front of the place that is still there.
    fn put(&self, position: Position<'_, Widget>, place: Place) -> Option<Widget> {
        let before =
            position.after.and_then(|after| self.find(position.index.saturating_sub(1), after));
        let mut places = self.places.borrow_mut();
        let Some(before) = before else {
            places.insert(0, place);
            return position.after.cloned();
        };
        places.insert(before + 1, place);
        places[..=before].iter().rfind(|place| !place.is_vacated).map(|place| place.child.clone())
    }
}

impl Drop for Places {
    fn drop(&mut self) {
        let held = self.places.get_mut().iter().filter(|place| !place.is_vacated);
        held.for_each(|place| forget(&place.child));
    }
}

fn forget(child: &Widget) {
    _ = HOLDERS.try_with(|holders| holders.borrow_mut().remove(&child.as_ptr().addr()));
}

/// A widget has one parent, so it leaves the one that it has.
fn take_from_parent(child: &Widget) {
    let holder = HOLDERS.with_borrow(|holders| holders.get(&child.as_ptr().addr())?.upgrade());
    if let Some(holder) = holder {
        holder.places.borrow_mut().iter_mut().for_each(|it| it.is_vacated |= it.child == *child);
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
