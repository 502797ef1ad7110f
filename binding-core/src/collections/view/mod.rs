//! Lists that are worked out from another: filters, sorts and maps.

mod arrangement;
mod merge_sort;
mod rules;

use std::cell::RefCell;
use std::cmp::Ordering;

pub(crate) use self::arrangement::Arrangement;
use self::rules::{Filter, Map, SortBy};
pub(crate) use self::rules::{KeyOf, Rule, SortByKey};
use super::{Entries, Id, LiveList, LiveSlice, Stamp};

impl<T: Clone> LiveList<T> {
    /// The items for which `keep` holds. It follows this list, and whatever `keep` reads.
    ///
    /// `keep` runs once for each new item, and again for an item when what it read has changed.
    #[must_use]
    pub fn filtered(&self, keep: impl Fn(&T) -> bool + 'static) -> Self {
        self.view(Filter(keep), same_entry)
    }

    /// The items in a stable order. It follows this list, and whatever `compare` reads.
    #[must_use]
    pub fn sorted_by(&self, compare: impl Fn(&T, &T) -> Ordering + 'static) -> Self {
        self.view(SortBy::new(compare), same_entry)
    }

    /// The same by a key, which is worked out once for each new item, and again for an item when
    /// what it read has changed.
    #[must_use]
    pub fn sorted_by_key<K: Ord>(&self, key: impl Fn(&T) -> K + 'static) -> Self {
        self.sorted_by_kept_key(key)
    }

    fn sorted_by_kept_key<F: KeyOf<T, Key: Ord> + 'static>(&self, key: F) -> Self {
        self.view(SortByKey::new(move |item: &T| key.key_of(item), F::Key::cmp), same_entry)
    }
}

// A method of `LiveList` itself would come before a `map` that a user's trait gives it.
impl<T: Clone> LiveSlice<T> {
    /// A list of what `f` makes of each item. It follows this list, and whatever `f` reads.
    ///
    /// `f` runs once for each new item, and again for an item when what it read has changed. An item
    /// that only moves keeps its result.
    ///
    /// ```
    /// use binding::ObservableList;
    ///
    /// let names = ObservableList::from(vec!["Oslo"]);
    /// let lengths = names.map(|name| name.len());
    /// names.push("Paris");
    /// assert_eq!(lengths.to_vec(), [4, 5]);
    /// ```
    #[must_use]
    pub fn map<U: Clone>(&self, f: impl Fn(&T) -> U + 'static) -> LiveList<U> {
        self.view(Map::new(f), |map, id, _, stamp| map.entry(id, stamp))
    }

    /// The list that `rule` arranges. `entry` gives what it holds for an item of this one.
    fn view<U, R: Rule<T> + 'static>(
        &self,
        rule: R,
        entry: impl Fn(&R, Id, &T, Stamp) -> (U, Stamp) + 'static,
    ) -> LiveList<U> {
        let (source, state) = (self.share(), RefCell::new((Arrangement::new(), rule)));
        LiveList::following(self.updater(), move |output| {
            let (arrangement, rule) = &mut *state.borrow_mut();
            let _replaced = source.entries(|entries: &Entries<T>| {
                arrangement.update(entries, rule);
                output.apply(entries.list, &arrangement.changes, |indices| {
                    let items = arrangement.locate(indices).into_iter();
                    let (mut value, mut stamp) = (entries.values.finder(), entries.stamps.finder());
                    items.map(|(id, at)| entry(rule, id, value(at), *stamp(at))).unzip()
                })
            });
            arrangement.changes = Default::default();
        })
    }
}

fn same_entry<R, T: Clone>(_: &R, _: Id, item: &T, stamp: Stamp) -> (T, Stamp) {
    (item.clone(), stamp)
}
