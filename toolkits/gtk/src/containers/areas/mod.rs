//! Containers made of areas, each of which holds one child or can only append: a window's title
//! bar and content, the two halves of a `Paned`, the ends of a `HeaderBar`.

mod area;
mod plan;

use std::cell::{Cell, RefCell};
use std::collections::HashMap;
use std::rc::{Rc, Weak};

use gtk::prelude::*;
use gtk::{Widget, glib};

pub(super) use self::area::Area;
use self::plan::{Entry, plan};
use super::children::Arrange;
use super::focus::keeping_focus;
use crate::{LOG_DOMAIN, Place};

thread_local! {
    /// The container of each child, by the child's address. Its parent does not tell, since a child
    /// may have none yet.
    static OWNERS: RefCell<HashMap<usize, Weak<dyn Owner>>> = RefCell::default();
}

trait Owner: Arrange {
    fn move_to_place(&self, child: &Widget, place: Place) -> bool;
}

/// Moves `child` within its container, and says whether that has such a place.
pub(crate) fn move_to_place(child: &Widget, place: Place) -> bool {
    owner_of(child).is_some_and(|owner| owner.move_to_place(child, place))
}

/// Whether `child` is in a container of areas, although that may have found no room for it yet.
pub(super) fn is_held(child: &Widget) -> bool {
    owner_of(child).is_some()
}

/// Takes `child` out of its container of areas, if it is in one.
pub(super) fn release(child: &Widget) {
    owner_of(child).iter().for_each(|owner| owner.remove(child));
}

fn owner_of(child: &Widget) -> Option<Rc<dyn Owner>> {
    OWNERS.with_borrow(|owners| owners.get(&child.as_ptr().addr())?.upgrade())
}

pub(super) struct Areas<W: IsA<Widget>> {
    this: Weak<Self>,
    container: glib::WeakRef<W>,
    areas: Vec<Area<W>>,
    /// In source order.
    entries: RefCell<Vec<Entry>>,
    /// What each area holds now.
    shown: RefCell<Vec<Vec<Widget>>>,
    arrivals: Cell<u64>,
    is_check_due: Cell<bool>,
}

impl<W: IsA<Widget>> Areas<W> {
    pub fn new(container: &W, areas: Vec<Area<W>>) -> Rc<Self> {
        let this = Rc::new_cyclic(|this| Self {
            this: this.clone(),
            container: container.downgrade(),
            shown: RefCell::new(vec![Vec::new(); areas.len()]),
            areas,
            entries: RefCell::default(),
            arrivals: Cell::new(0),
            is_check_due: Cell::new(false),
        });
        // A layout lets go of a container whose children are fixed, and `place` may change later.
        let kept = Cell::new(Some(Rc::clone(&this)));
        container.connect_destroy(move |_| drop(kept.take()));
        this
    }

    fn put_entry(&self, after: Option<&Widget>, entry: Entry) {
        let mut entries = self.entries.borrow_mut();
        let before = entries.iter().rposition(|entry| Some(&entry.child) == after);
        entries.insert(before.map_or(0, |before| before + 1), entry);
    }

    fn take_entry(&self, child: &Widget) -> Option<Entry> {
        let mut entries = self.entries.borrow_mut();
        let index = entries.iter().position(|entry| entry.child == *child)?;
        Some(entries.remove(index))
    }

    /// Brings the container in line with the entries, and leaves alone what is already right.
    fn arrange(&self) {
        let Some(container) = self.container.upgrade() else { return };
        let wanted = plan(&self.areas, &self.entries.borrow());
        let shown = self.shown.replace(wanted.clone());
        let changes: Vec<_> = (self.areas.iter().zip(&shown).zip(&wanted))
            .map(|((area, shown), wanted)| (area, difference(shown, wanted)))
            .collect();

        let staying = |child: &&Widget| wanted.iter().any(|area| area.contains(child));
        let leaving = changes.iter().flat_map(|(_, (leaving, _))| leaving.iter().copied());
        keeping_focus(leaving.filter(staying), || {
            for (area, (leaving, _)) in &changes {
                leaving.iter().for_each(|child| area.remove(&container, child));
            }
            for (area, (_, coming)) in &changes {
                coming.iter().for_each(|child| area.add(&container, child));
            }
        });
        if self.left_out() > 0 && !self.is_check_due.replace(true) {
            let this = self.this.clone();
            glib::idle_add_local_once(move || this.upgrade().iter().for_each(|this| this.check()));
        }
    }

    fn left_out(&self) -> usize {
        self.entries.borrow().len() - self.shown.borrow().iter().map(Vec::len).sum::<usize>()
    }

    /// By now every child has had its `place` set.
    fn check(&self) {
        self.is_check_due.set(false);
        if let (Some(container), count @ 1..) = (self.container.upgrade(), self.left_out()) {
            let container = container.type_();
            glib::g_warning!(
                LOG_DOMAIN,
                "a {container} has no room for {count} of its children; put them in a `Box`, or give each a `place`"
            );
        }
    }
}

/// What to remove from `shown`, and then to append, to get `wanted`.
fn difference<'a>(shown: &'a [Widget], wanted: &'a [Widget]) -> (Vec<&'a Widget>, &'a [Widget]) {
    let (mut leaving, mut coming) = (Vec::new(), wanted);
    for child in shown {
        match coming.split_first() {
            Some((next, rest)) if next == child => coming = rest,
            _ => leaving.push(child),
        }
    }
    (leaving, coming)
}

impl<W: IsA<Widget>> Arrange for Areas<W> {
    fn insert(&self, after: Option<&Widget>, child: &Widget) {
        let is_natural = |area: &Area<W>| area.natural.is_some_and(|ty| child.type_().is_a(ty));
        let area = self.areas.iter().position(is_natural);
        let arrival = self.arrivals.replace(self.arrivals.get() + 1);
        let entry = Entry { child: child.clone(), area, arrival };
        self.put_entry(after, entry);
        OWNERS.with_borrow_mut(|owners| owners.insert(child.as_ptr().addr(), self.this.clone()));
        self.arrange();
    }

    fn remove(&self, child: &Widget) {
        forget_owner(child);
        drop(self.take_entry(child));
        self.arrange();
    }

    fn reorder(&self, after: Option<&Widget>, child: &Widget) {
        let Some(entry) = self.take_entry(child) else { return };
        self.put_entry(after, entry);
        self.arrange();
    }
}

impl<W: IsA<Widget>> Owner for Areas<W> {
    fn move_to_place(&self, child: &Widget, place: Place) -> bool {
        let area = self.areas.iter().position(|area| area.place == Some(place));
        if let Some(entry) = self.entries.borrow_mut().iter_mut().find(|it| it.child == *child) {
            entry.area = area.or(entry.area);
        }
        self.arrange();
        area.is_some()
    }
}

impl<W: IsA<Widget>> Drop for Areas<W> {
    fn drop(&mut self) {
        self.entries.get_mut().iter().for_each(|entry| forget_owner(&entry.child));
    }
}

fn forget_owner(child: &Widget) {
    _ = OWNERS.try_with(|owners| owners.borrow_mut().remove(&child.as_ptr().addr()));
}
