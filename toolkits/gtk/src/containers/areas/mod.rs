//! Containers made of areas, each of which holds one child or can only append: a window's title
//! bar and content, the two halves of a `Paned`, the ends of a `HeaderBar`.

mod area;
mod plan;

use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use gtk::prelude::*;
use gtk::{Widget, glib};

pub use self::area::Area;
pub(crate) use self::area::AreaName;
use self::plan::{Entry, plan};
use super::arrange::Arrange;
use super::focus::keeping_focus;
use crate::LOG_DOMAIN;
use crate::side_table::{SideTable, value_of, with_value};

thread_local! {
    /// The container of each child. Its parent does not tell, since a child may have none yet.
    static OWNERS: SideTable<Option<Weak<dyn Owner>>> = SideTable::default();
}

trait Owner {
    fn move_to_area(&self, child: &Widget, name: &AreaName) -> bool;
}

/// Moves `child` within its container, and says whether that has such an area.
pub(crate) fn move_to_area(child: &Widget, name: &AreaName) -> bool {
    owner_of(child).is_some_and(|owner| owner.move_to_area(child, name))
}

/// Whether `child` is in a container of areas, although that may have found no room for it yet.
pub(super) fn is_held(child: &Widget) -> bool {
    owner_of(child).is_some()
}

fn owner_of(child: &Widget) -> Option<Rc<dyn Owner>> {
    value_of(&OWNERS, child)??.upgrade()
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
    pub fn new(container: &W, mut areas: Vec<Area<W>>) -> Rc<Self> {
        if container.type_() != W::static_type() {
            let has_own = |area: &&mut Area<W>| {
                area.occupant.and_then(|get| get(container)).is_some_and(|child| !is_held(&child))
            };
            areas.iter_mut().filter(has_own).for_each(Area::close);
        }
        Rc::new_cyclic(|this| Self {
            this: this.clone(),
            container: container.downgrade(),
            shown: RefCell::new(vec![Vec::new(); areas.len()]),
            areas,
            entries: RefCell::default(),
            arrivals: Cell::new(0),
            is_check_due: Cell::new(false),
        })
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
            let (container, advice) = (container.type_(), self.advice());
            glib::g_warning!(
                LOG_DOMAIN,
                "a {container} has no room for {count} of its children; {advice}"
            );
        }
    }

    fn advice(&self) -> String {
        let is_adwaita =
            self.container.upgrade().is_some_and(|it| it.type_().name().starts_with("Adw"));
        let is_closed = self.areas.iter().any(|area| area.capacity() == 0);
        match self.areas.iter().find_map(Area::wanted) {
            Some(wanted) => format!("each has to be a {wanted}"),
            None if is_closed && is_adwaita && !cfg!(feature = "adwaita") => {
                "turn on the feature `adwaita` of binding-gtk".into()
            }
            None if is_closed => {
                "they would replace its own content, so give it a `child_container`".into()
            }
            None if self.areas.is_empty() => "it holds no widgets".into(),
            None => "put them in a `Box`, or give each a `place`".into(),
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
        let area = self.areas.iter().position(|area| area.attracts(child));
        let arrival = self.arrivals.replace(self.arrivals.get() + 1);
        let entry = Entry { child: child.clone(), area, arrival };
        self.put_entry(after, entry);
        with_value(&OWNERS, child, |owner| *owner = Some(self.this.clone()));
        self.arrange();
    }

    fn remove(&self, child: &Widget) {
        with_value(&OWNERS, child, |owner| *owner = None);
        drop(self.take_entry(child));
        self.arrange();
    }

    fn reorder(&self, after: Option<&Widget>, child: &Widget) {
        let Some(entry) = self.take_entry(child) else { return };
        self.put_entry(after, entry);
        self.arrange();
    }

    fn holds(&self, child: &Widget) -> bool {
        is_held(child)
    }
}

impl<W: IsA<Widget>> Owner for Areas<W> {
    fn move_to_area(&self, child: &Widget, name: &AreaName) -> bool {
        let area = self.areas.iter().position(|area| area.names.contains(name));
        if let Some(entry) = self.entries.borrow_mut().iter_mut().find(|it| it.child == *child) {
            entry.area = area.or(entry.area);
        }
        self.arrange();
        area.is_some()
    }
}
