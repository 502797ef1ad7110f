//! The attributes `selected` and `selected_items`. The first is the second with at most one item.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use super::chosen::{Chosen, Finder};
use super::difference::Difference;
use super::shown::Shown;
use super::{Recycler, RowsChange, State, Template};
use crate::expression::{Equality, Hashing, Parameter};
use crate::listeners::Listeners;
use crate::tracking::untracked;
use crate::view::{Changed, TwoWay};

pub(super) struct Selection<T> {
    /// In the order in which the layout gave them, or in which the user saw them.
    chosen: RefCell<Vec<Chosen<T>>>,
    equal: Cell<Equality<T>>,
    hash: Cell<Hashing<T>>,
    /// Whether the tag deals in `selected_items`, even if its view can select only one.
    is_plural: Cell<bool>,
    is_two_way: Cell<bool>,
    /// Whether the selection was last set by the layout, not by the user.
    is_layouts_choice: Cell<bool>,
    watchers: Listeners<Changed>,
}

impl<T> Default for Selection<T> {
    fn default() -> Self {
        let (chosen, equal, hash, is_plural, is_two_way, is_layouts_choice, watchers) =
            Default::default();
        Self { chosen, equal, hash, is_plural, is_two_way, is_layouts_choice, watchers }
    }
}

impl<T> Selection<T> {
    /// Items that cannot be compared are known by their entries alone.
    fn finder(&self) -> Finder<T> {
        Finder { equal: self.equal.get().unwrap_or(|_, _| false), hash: self.hash.get() }
    }

    /// Notes that the row at `index` has written to its item.
    pub fn note_edit(&self, index: usize) {
        let mut chosen = self.chosen.borrow_mut();
        chosen.iter_mut().filter(|one| one.index == Some(index)).for_each(|it| it.is_edited = true);
    }

    pub fn clear(&self) {
        self.chosen.take();
    }
}

impl<R: Recycler, T: Clone> Template<R, T> {
    /// Lets the macro ask about `T`.
    pub fn item_type(&self) -> Parameter<T> {
        Parameter::Unknown
    }

    /// Lets the user select several items, if the view can.
    pub fn select_many(&self, hash: Hashing<T>) {
        self.0.selection.hash.set(hash);
        self.0.selection.is_plural.set(true);
        self.0.shared.selects_many.set(R::CAN_SELECT_MANY);
    }

    /// The attribute `selected`: the item itself, so that it means the same however the list changes.
    pub fn set_selected(&self, item: Option<T>)
    where
        T: PartialEq,
    {
        self.set_selected_items(Vec::from_iter(item));
    }

    /// The attribute `selected_items`.
    pub fn set_selected_items(&self, items: Vec<T>)
    where
        T: PartialEq,
    {
        self.0.selection.equal.set(Some(T::eq));
        untracked(|| self.0.choose(items));
    }

    /// The way back for `selected<=>{..}`.
    pub fn two_way_selected(&self) -> TwoWay<Option<T>> {
        self.way_back(|items| items.next())
    }

    /// The way back for `selected_items<=>{..}`.
    pub fn two_way_selected_items(&self) -> TwoWay<Vec<T>> {
        self.way_back(|items| items.collect())
    }

    /// A read through an id gets what the view shows. A `<=>` also gets the items that are not in
    /// the list, so that it agrees with its model, and is set whenever that changes.
    fn way_back<V: 'static>(&self, collect: fn(&mut dyn Iterator<Item = T>) -> V) -> TwoWay<V> {
        let (read, watched) = (Rc::clone(&self.0), Rc::clone(&self.0));
        let gets_all = Rc::new(Cell::new(false));
        let is_two_way = Rc::clone(&gets_all);
        let get = move || {
            let (chosen, selected) =
                (read.selection.chosen.borrow(), read.shared.selected.borrow());
            let wanted = chosen.iter().filter(|one| gets_all.get() || one.index.is_some());
            let count = if gets_all.get() { chosen.len() } else { selected.len() };
            collect(&mut wanted.take(count).map(|one| one.current().clone()))
        };
        TwoWay::new(get, move |changed| {
            is_two_way.set(changed.is_two_way());
            watched.selection.is_two_way.update(|it| it || changed.is_two_way());
            watched.selection.watchers.add(Rc::new(changed))
        })
    }
}

impl<R: Recycler, T: Clone> State<R, T> {
    /// Keeps `chosen`, and gives the indices that are then selected, in order.
    fn store(&self, chosen: Vec<Chosen<T>>) -> Vec<usize> {
        if self.is_closed.get() {
            return Vec::new();
        }
        let most = if self.shared.selects_many.get() { chosen.len() } else { 1 };
        let mut indices: Vec<_> = chosen.iter().filter_map(|one| one.index).take(most).collect();
        indices.sort_unstable();
        self.selection.chosen.replace(chosen);
        indices
    }

    /// Selects the `items` that the layout gives.
    fn choose(&self, items: Vec<T>) {
        let (selection, finder) = (&self.selection, self.selection.finder());
        let mut chosen = selection.chosen.take();
        let is_unchanged = chosen.len() == items.len()
            && chosen.iter().zip(&items).all(|(one, item)| finder.is_same(&one.item, item));
        // The model still has the value that an item had before its own row edited it.
        let mut is_outdated = false;
        if is_unchanged {
            chosen.iter_mut().for_each(|one| is_outdated |= one.settle(one.is_edited));
        } else {
            chosen = finder.choose(items, &chosen);
        }
        if Finder::needs_search(&chosen) {
            // A list that has changed again is searched when the view is told of that.
            self.if_current(|shown| finder.search(&mut chosen, shown));
        }
        selection.is_layouts_choice.set(true);
        self.shared.select(self.store(chosen));
        if is_outdated {
            selection.watchers.for_each(Changed::overrule);
        }
    }

    /// Selects the `indices` that the user has picked, which are in order.
    pub(super) fn pick(&self, indices: Vec<usize>) {
        let selection = &self.selection;
        // Picking what shows already leaves out the items that do not show.
        let has_others =
            selection.is_plural.get() && selection.chosen.borrow().len() > indices.len();
        if *self.shared.selected.borrow() == indices && !has_others {
            return;
        }
        let mut chosen = Vec::with_capacity(indices.len());
        self.for_entries(&indices, |index, position, entries| {
            let one = chosen.push_mut(Chosen::new(entries.values[position].clone()));
            one.found(index, entries.stamps[position], position);
        });
        selection.is_layouts_choice.set(false);
        self.shared.select(self.store(chosen));
        selection.watchers.for_each(Changed::notify);
    }

    /// Gives the indices that are selected once the list has changed, and is `shown`.
    ///
    /// It also gives what is no longer chosen, to be dropped when the list is not borrowed.
    pub(super) fn follow_selection(
        &self,
        change: (&Difference, &RowsChange, &Shown<'_, T>),
        equal: Equality<T>,
    ) -> (Vec<usize>, Vec<Chosen<T>>) {
        let selection = &self.selection;
        selection.equal.update(|known| known.or(equal));
        let is_two_way = selection.is_two_way.get();
        let waits = is_two_way || selection.is_layouts_choice.get();
        let (mut chosen, mut gone) = (selection.chosen.take(), Vec::new());
        selection.finder().follow(&mut chosen, change, waits);
        if !waits {
            chosen.iter_mut().for_each(|one| _ = one.settle(true));
            gone.extend(chosen.extract_if(.., |one| one.index.is_none()));
        } else if selection.is_plural.get() && !is_two_way {
            // A `<=>` settles these when it is set, since its model may have the new values by then.
            chosen.iter_mut().for_each(|one| _ = one.settle(one.is_edited));
        }
        (self.store(chosen), gone)
    }
}
