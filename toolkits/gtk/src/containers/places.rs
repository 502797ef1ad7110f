//! A layout's places in one widget. Some hold an attachment, and some have lost their child.
//!
//! A layout counts its children itself, and is not told when `new={..}` takes one elsewhere. So the
//! child that it names as the one before a place may not be among the widget's own.

use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use binding::Subscription;
use binding::toolkit::Position;
use gtk::prelude::*;
use gtk::{Widget, glib};

use super::arrange::Arrange;
use super::placements;
use crate::attachments::attachment_in;
use crate::side_table::{SideTable, value_of, with_value};

thread_local! {
    /// The places that last took each child.
    static HOLDERS: SideTable<Weak<Places>> = SideTable::default();
}

pub(super) struct Places {
    host: glib::WeakRef<Widget>,
    arrange: Rc<dyn Arrange>,
    places: RefCell<Vec<Place>>,
}

struct Place {
    child: Widget,
    content: Content,
}

enum Content {
    Arranged,
    Attached {
        _until_dropped: Subscription,
    },
    /// Another container has taken the child.
    Vacated,
}

impl Place {
    fn is_arranged(&self) -> bool {
        matches!(self.content, Content::Arranged)
    }
}

impl Places {
    pub fn new(host: &Widget, arrange: Rc<dyn Arrange>) -> Rc<Self> {
        let this = Rc::new(Self { host: host.downgrade(), arrange, places: RefCell::default() });
        // A layout lets go of a container whose children are fixed.
        let kept = Cell::new(Some(Rc::clone(&this)));
        host.connect_destroy(move |_| kept.take().iter().for_each(|this| drop(this.places.take())));
        this
    }

    pub fn insert(self: &Rc<Self>, position: Position<'_, Widget>, child: &Widget) {
        let Some(host) = self.host.upgrade() else { return };
        take_from_parent(child);
        with_value(&HOLDERS, child, |holder| *holder = Rc::downgrade(self));
        if let Some(attachment) = attachment_in(child) {
            let content = Content::Attached { _until_dropped: attachment.attach(&host) };
            self.put(position, Place { child: child.clone(), content });
        } else {
            let after =
                self.put(position, Place { child: child.clone(), content: Content::Arranged });
            self.arrange.insert(after.as_ref(), child);
            placements::restore(child);
        }
    }

    pub fn remove(&self, index: usize, child: &Widget) {
        if self.take(index, child).is_arranged() {
            self.arrange.remove(child);
        }
    }

    pub fn shift(&self, from: usize, to: Position<'_, Widget>, child: &Widget) {
        let place = self.take(from, child);
        let is_arranged = place.is_arranged();
        let after = self.put(to, place);
        if is_arranged {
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
        if let Some(index) = self.find(index, child) {
            return self.places.borrow_mut().remove(index);
        }
        // It may have come through another `Children` of the same widget.
        let holder = holder_of(child).filter(|holder| holder.host.upgrade() == self.host.upgrade());
        let content = holder.and_then(|holder| holder.vacate(child));
        Place { child: child.clone(), content: content.unwrap_or(Content::Arranged) }
    }

    /// Gives the nearest child in front of the place that is among the widget's own.
    fn put(&self, position: Position<'_, Widget>, place: Place) -> Option<Widget> {
        let before =
            position.after.and_then(|after| self.find(position.index.saturating_sub(1), after));
        let mut places = self.places.borrow_mut();
        let Some(before) = before else {
            places.insert(0, place);
            return position.after.filter(|after| attachment_in(after).is_none()).cloned();
        };
        places.insert(before + 1, place);
        places[..=before].iter().rfind(|place| place.is_arranged()).map(|place| place.child.clone())
    }

    /// Empties the place that holds `child`, and gives what was there.
    fn vacate(&self, child: &Widget) -> Option<Content> {
        let mut places = self.places.borrow_mut();
        let holds_it =
            |it: &&mut Place| it.child == *child && !matches!(it.content, Content::Vacated);
        Some(std::mem::replace(&mut places.iter_mut().find(holds_it)?.content, Content::Vacated))
    }
}

fn holder_of(child: &Widget) -> Option<Rc<Places>> {
    value_of(&HOLDERS, child)?.upgrade()
}

/// A widget has one parent, so it leaves the one that it has.
fn take_from_parent(child: &Widget) {
    if let Some(holder) = holder_of(child)
        && let Some(Content::Arranged) = holder.vacate(child)
        && holder.arrange.holds(child)
    {
        holder.arrange.remove(child);
    }
    if child.parent().is_some_and(|parent| parent.is::<gtk::Box>() || parent.is::<gtk::Grid>()) {
        child.unparent();
    }
}
