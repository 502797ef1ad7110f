//! Which of a list's items show, and in which order, kept up to date change by change.
//!
//! Each item has a reader of its own, so a write to what the rule has read of one item has that one
//! judged again. A *position* counts in the source, and an *index* among the items that show.

use std::ops::Range;

use super::merge_sort::merge_sort;
use super::rules::{Order, Rule};
use crate::collections::{Backlog, Delta, Entries, Id, Lineup, Matching, Slab, Stamp};
use crate::graph::{ItemReader, ItemReaders};

pub(crate) struct Arrangement {
    backlog: Backlog,
    readers: ItemReaders,
    items: Slab<Item>,
    /// All the items, in the order of the source.
    source: Lineup,
    shown: Lineup,
    /// How `shown` has changed since the owner last cleared this.
    pub changes: Delta,
    /// Whether the last update came to its end. After a panic, `shown` is made anew.
    is_sound: bool,
}

struct Item {
    stamp: Stamp,
    /// Follows what the rule read to judge it, or in a sort by comparison, to compare it with the
    /// item before. As long as each is in order with the one before, all are.
    reader: ItemReader,
    /// Whether it shows, or `None` if it has to be judged.
    verdict: Option<bool>,
}

/// What following the source has left to do.
#[derive(Default)]
struct Chores {
    /// The items that may have to be judged or placed.
    due: Vec<Id>,
    /// The items that have lost the one before them.
    seams: Vec<Id>,
    gone: Vec<Id>,
}

impl Arrangement {
    pub fn new() -> Self {
        let (backlog, items, source, shown, changes) = Default::default();
        Self { backlog, readers: ItemReaders::new(), items, source, shown, changes, is_sound: true }
    }

    /// Catches up with `entries`, and subscribes the current reader to what `rule` reads.
    pub fn update<T>(&mut self, entries: &Entries<T>, rule: &mut (impl Rule<T> + ?Sized)) {
        self.readers.track();
        let delta = self.backlog.take(entries, self.source.len());
        let mut chores = Chores::default();
        chores.due.extend(self.readers.take_stale().into_iter().map(Id));
        let changed = delta.old_count() + delta.new_count();
        let was_sound = std::mem::take(&mut self.is_sound);
        let goes_one_by_one = was_sound && self.is_few(changed + chores.due.len());

        let (olds, news) = self.identify(entries, &delta, &mut chores.gone);
        if goes_one_by_one {
            olds.into_iter().for_each(|id| self.withdraw(id, &mut chores));
            chores.due.extend(&news);
        }
        self.follow_source(&delta, news);
        for id in std::mem::take(&mut chores.gone) {
            rule.forget(id);
        }
        if !(goes_one_by_one && self.arrange_some(entries, rule, chores)) {
            self.arrange_all(entries, rule);
        }
        self.is_sound = true;
    }

    /// Whether `changes` and the positions describe the list as of the last update.
    pub fn is_sound(&self) -> bool {
        self.is_sound
    }

    pub fn position(&self, index: usize) -> Option<usize> {
        self.source.position(self.shown.get(index)?)
    }

    /// The id and the position of each item at `indices`.
    pub fn locate(&self, indices: Range<usize>) -> Vec<(Id, usize)> {
        let ids = self.shown.range(indices.clone());
        if self.is_few(indices.len()) {
            return ids.filter_map(|id| Some((id, self.source.position(id)?))).collect();
        }
        let mut positions = vec![0; self.source.iter().map(|id| id.index() + 1).max().unwrap_or(0)];
        self.source.iter().enumerate().for_each(|(position, id)| positions[id.index()] = position);
        ids.map(|id| (id, positions[id.index()])).collect()
    }

    /// Whether it is quicker to deal with so many items one by one than to go through all.
    fn is_few(&self, count: usize) -> bool {
        count <= 8 + self.source.len() / 32
    }

    /// Gives the ids of the old items in the delta's stretches and of the new ones. An entry that is
    /// among both keeps its id.
    fn identify<T>(
        &mut self,
        entries: &Entries<T>,
        delta: &Delta,
        gone: &mut Vec<Id>,
    ) -> (Vec<Id>, Vec<Id>) {
        let (olds, stamps) = (self.source.ids_in(delta.old_ranges()), entries.new_stamps(delta));
        let known: Vec<_> = olds.iter().map(|id| self.items[*id].stamp).collect();
        let matching = Matching::by_entry(&known, &stamps);
        self.items.reserve(stamps.len().saturating_sub(olds.len()));
        let mut unclaimed: Vec<_> = olds.iter().copied().map(Some).collect();
        let news = stamps.into_iter().enumerate().map(|(at, stamp)| {
            let Some(id) = matching.source(at).and_then(|old| unclaimed[old].take()) else {
                let new = |id: Id| Item { stamp, reader: self.readers.add(id.0), verdict: None };
                return self.items.insert_with(new);
            };
            let item = &mut self.items[id];
            if std::mem::replace(&mut item.stamp, stamp) != stamp {
                item.verdict = None;
            }
            id
        });
        let news = news.collect();
        gone.extend(unclaimed.into_iter().flatten());
        gone.iter().for_each(|id| drop(self.items.remove(*id)));
        (olds, news)
    }

    /// Puts `news` in the delta's stretches of `source`.
    fn follow_source(&mut self, delta: &Delta, news: Vec<Id>) {
        if self.is_few(delta.old_count() + news.len()) {
            for stretch in delta.stretches().iter().rev() {
                stretch.old.clone().rev().for_each(|position| _ = self.source.remove(position));
            }
            delta.new_ranges().flatten().zip(news).for_each(|(at, id)| self.source.insert(at, id));
            return;
        }
        let (mut all, mut news, mut next) = (Vec::new(), news.into_iter(), 0);
        for stretch in delta.stretches() {
            all.extend(self.source.range(next..stretch.old.start));
            all.extend(news.by_ref().take(stretch.new.len()));
            next = stretch.old.end;
        }
        all.extend(self.source.range(next..self.source.len()));
        self.source = Lineup::from(&all[..]);
    }

    /// Judges the items that need it, and makes `shown` anew.
    fn arrange_all<T>(&mut self, entries: &Entries<T>, rule: &mut (impl Rule<T> + ?Sized)) {
        let mut shown = Vec::with_capacity(entries.len());
        for (id, value) in self.source.iter().zip(entries.values.iter()) {
            let item = &mut self.items[id];
            if item.needs_judging() {
                item.verdict = Some(item.reader.run(|| rule.judge(id, value)));
            }
            if item.verdict == Some(true) {
                shown.push(id);
            }
        }
        if rule.order() != Order::OfSource {
            merge_sort(&mut shown, |a, b| rule.compare(a, b).is_lt());
        }
        if rule.order() == Order::ByComparison {
            for pair in shown.windows(2) {
                self.items[pair[1]].reader.run(|| rule.compare(pair[0], pair[1]));
            }
        }
        self.changes.note(0..self.shown.len(), shown.len());
        self.shown = Lineup::from(&shown[..]);
    }

    /// Judges and places the items that are due. It gives up if the others turn out to be out of order.
    fn arrange_some<T>(
        &mut self,
        entries: &Entries<T>,
        rule: &mut (impl Rule<T> + ?Sized),
        mut chores: Chores,
    ) -> bool {
        let compares = rule.order() == Order::ByComparison;
        for id in chores.due.clone() {
            let Some(position) = self.source.position(id) else { continue };
            let item = &mut self.items[id];
            if !item.needs_judging() {
                continue;
            }
            let shows = item.reader.run(|| rule.judge(id, &entries.values[position]));
            item.verdict = Some(shows);
            let Some(index) = self.shown.position(id) else { continue };
            if shows && rule.order() == Order::OfSource {
                self.changes.note(index..index + 1, 1);
                continue;
            }
            self.withdraw(id, &mut chores);
            // What the comparison read may belong to either of the two.
            if let Some(before) = self.before(index).filter(|_| compares) {
                self.withdraw(before, &mut chores);
                chores.due.push(before);
            }
        }
        if compares && !chores.seams.iter().all(|id| self.follow_comparison(*id, rule)) {
            return false;
        }

        for id in chores.due {
            let shows = self.items.get(id).is_some_and(|item| item.verdict == Some(true));
            if shows && !self.shown.contains(id) {
                let index = self.shown.partition_point(|other| self.goes_before(other, id, rule));
                self.shown.insert(index, id);
                self.changes.note(index..index, 1);
                if compares {
                    let pair = self.shown.range(index..index + 2);
                    pair.for_each(|id| _ = self.follow_comparison(id, rule));
                }
            }
        }
        true
    }

    /// Takes an item out of `shown`, if it is there.
    fn withdraw(&mut self, id: Id, chores: &mut Chores) {
        if let Some(index) = self.shown.position(id) {
            self.shown.remove(index);
            self.changes.note(index..index + 1, 0);
            chores.seams.extend(self.shown.get(index));
        }
    }

    fn before(&self, index: usize) -> Option<Id> {
        self.shown.get(index.checked_sub(1)?)
    }

    /// Has an item's reader follow its comparison with the one before. Says whether they are in order.
    fn follow_comparison<T>(&self, id: Id, rule: &(impl Rule<T> + ?Sized)) -> bool {
        let Some(index) = self.shown.position(id) else { return true };
        let is_in_order = || self.before(index).is_none_or(|it| self.goes_before(it, id, rule));
        self.items[id].reader.run(is_in_order)
    }

    fn goes_before<T>(&self, a: Id, b: Id, rule: &(impl Rule<T> + ?Sized)) -> bool {
        rule.compare(a, b).then_with(|| self.source.compare(a, b)).is_lt()
    }
}

impl Item {
    /// Takes the verdict away if it may have changed, so that a panic leaves none.
    fn needs_judging(&mut self) -> bool {
        if self.verdict.is_some() && self.reader.has_to_run() {
            self.verdict = None;
        }
        self.verdict.is_none()
    }
}
