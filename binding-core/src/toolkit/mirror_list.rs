//! Live lists that follow a list which lives outside the framework.
//!
//! A change is only noted, and the items are read when they are next needed. So many changes cost one
//! comparison, and an item that is taken out and put back before a frame stays the same entry.

use std::any::{Any, TypeId};
use std::cell::RefCell;
use std::collections::BTreeMap;
use std::fmt;
use std::hash::Hash;
use std::ops::Range;
use std::rc::{Rc, Weak};

use super::Splice;
use crate::collections::{Backlog, Entries, LiveList, Matching, Stamp};
use crate::observable::ObservableField;
use crate::subscription::Subscription;
use crate::tracking::untracked;
use crate::unwinding::or_undo;

/// A list that a toolkit or another library holds. See [`mirror_list`].
pub trait ExternalList: 'static {
    /// A handle to an item. An equal one, wherever it is, keeps the item's row.
    type Item: Clone + Hash + Eq;

    /// How many items there are.
    fn count(&self) -> usize;

    /// The item at `index`, which is below the count.
    fn item(&self, index: usize) -> Self::Item;

    /// Arranges for [`ListChanged::notify`] to be called after each change, until the result is dropped.
    fn watch(&self, changed: ListChanged) -> Subscription;

    /// A number that no other list of this type has while this one lives, such as its address.
    fn identity(&self) -> usize;
}

/// Tells a [`mirror_list`] that its list has changed. It keeps nothing alive but a note of the change.
#[derive(Clone)]
pub struct ListChanged {
    /// What the live lists subscribe to.
    signal: ObservableField<()>,
    unread: Rc<RefCell<Unread>>,
}

impl ListChanged {
    /// Says that `removed` items from `index` have given way to `inserted` ones.
    pub fn notify(&self, index: usize, removed: usize, inserted: usize) {
        self.unread.replace_with(|unread| match *unread {
            Unread::Nothing => Unread::One(Splice { index, removed, inserted }),
            Unread::One(Splice { index: first, .. }) | Unread::From(first) => {
                Unread::From(first.min(index))
            }
        });
        self.signal.set(());
    }
}

impl fmt::Debug for ListChanged {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ListChanged").finish_non_exhaustive()
    }
}

/// The changes since the items were last read.
#[derive(Clone, Copy)]
enum Unread {
    Nothing,
    One(Splice),
    /// Several changes, none of them before this index. That holds in whichever order they are heard of.
    From(usize),
}

/// Makes a list that follows `external`, and owns it.
///
/// All the mirrors of one list share their entries. So a layout can call this in place, and its rows
/// stay with their items.
///
/// ```
/// use binding::Subscription;
/// use binding::toolkit::{ExternalList, ListChanged, Listeners, mirror_list};
/// use std::{cell::RefCell, rc::Rc};
///
/// #[derive(Clone, Default)]
/// struct Ports(Rc<(RefCell<Vec<u16>>, Listeners<ListChanged>)>);
///
/// impl ExternalList for Ports {
///     type Item = u16;
///
///     fn count(&self) -> usize { self.0.0.borrow().len() }
///     fn item(&self, index: usize) -> u16 { self.0.0.borrow()[index] }
///     fn watch(&self, changed: ListChanged) -> Subscription { self.0.1.add(Rc::new(changed)) }
///     fn identity(&self) -> usize { Rc::as_ptr(&self.0).addr() }
/// }
///
/// let ports = Ports::default();
/// let list = mirror_list(ports.clone());
/// ports.0.0.borrow_mut().push(80);
/// ports.0.1.for_each(|changed| changed.notify(0, 0, 1));
/// assert_eq!(list.to_vec(), [80]);
/// ```
#[track_caller]
pub fn mirror_list<L: ExternalList>(external: L) -> LiveList<L::Item> {
    let (mirror, backlog) = (Mirror::of(external), Backlog::default());
    LiveList::following(None, move |output| {
        mirror.changed.signal.get();
        untracked(|| mirror.catch_up());
        let entries = mirror.entries.borrow();
        let delta = backlog.take(&entries, output.len());
        let copy = |at: Range<usize>| (entries.values.copy(at.clone()), entries.stamps.copy(at));
        let _dropped_after_the_borrow =
            or_undo(|| output.apply(entries.list, &delta, copy), || backlog.forget());
        drop(entries);
    })
}

/// The type of an external list, and its identity.
type Key = (TypeId, usize);

thread_local! {
    static MIRRORS: RefCell<BTreeMap<Key, Weak<dyn Any>>> = const { RefCell::new(BTreeMap::new()) };
}

/// What the live lists of one external list share.
struct Mirror<L: ExternalList> {
    key: Key,
    _watch: Subscription,
    external: L,
    changed: ListChanged,
    entries: RefCell<Entries<L::Item>>,
}

impl<L: ExternalList> Mirror<L> {
    #[track_caller]
    fn of(external: L) -> Rc<Self> {
        let key = (TypeId::of::<L>(), external.identity());
        let known = MIRRORS.with_borrow(|mirrors| mirrors.get(&key)?.upgrade());
        if let Some(known) = known.and_then(|known| known.downcast().ok()) {
            return known;
        }
        let changed = ListChanged {
            signal: ObservableField::always(()),
            unread: Rc::new(Unread::From(0).into()),
        };
        let _watch = untracked(|| external.watch(changed.clone()));
        let mirror = Rc::new(Self { key, _watch, external, changed, entries: RefCell::default() });
        let weak = Rc::downgrade(&mirror);
        MIRRORS.with_borrow_mut(|mirrors| mirrors.insert(key, weak));
        mirror
    }

    /// Reads the items that may have changed, and gives those that were there before their old stamps.
    fn catch_up(&self) {
        let (old_count, count) = (self.entries.borrow().len(), self.external.count());
        let (start, unchanged_end) = match self.changed.unread.replace(Unread::Nothing) {
            Unread::Nothing if old_count == count => (count, 0),
            Unread::One(Splice { index, removed, inserted })
                if index + removed <= old_count && old_count - removed + inserted == count =>
            {
                (index, old_count - index - removed)
            }
            Unread::From(index) => (index.min(old_count).min(count), 0),
            // The list is being read in the middle of a change that it has yet to report.
            Unread::Nothing | Unread::One(_) => (0, 0),
        };
        // Should an item panic, the next read starts afresh.
        let new: Vec<_> = or_undo(
            || (start..count - unchanged_end).map(|at| self.external.item(at)).collect(),
            || _ = self.changed.unread.replace(Unread::From(0)),
        );

        let mut entries = self.entries.borrow_mut();
        let replaced = start..old_count - unchanged_end;
        let old: Vec<_> = entries.values.range(replaced.clone()).collect();
        let stamps = carry_stamps(&old, &entries.stamps.copy(replaced.clone()), &new);
        let _dropped_after_the_borrow = entries.splice(replaced, new, stamps);
        drop(entries);
    }
}

impl<L: ExternalList> Drop for Mirror<L> {
    fn drop(&mut self) {
        _ = MIRRORS.try_with(|mirrors| mirrors.borrow_mut().remove(&self.key));
    }
}

/// The stamps for `new`. An item that is in `old` keeps its stamp, wherever it has moved to.
fn carry_stamps<T: Hash + Eq>(old: &[&T], stamps: &[Stamp], new: &[T]) -> Vec<Stamp> {
    let matching = Matching::by_key((old.len(), |at| old[at]), (new.len(), |at| &new[at]));
    (0..new.len())
        .map(|at| matching.source(at).map_or_else(Stamp::new, |old| stamps[old]))
        .collect()
}
