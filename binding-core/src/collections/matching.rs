//! The fewest removals, moves and insertions that turn one sequence of keys into another.

use std::collections::HashMap;
use std::hash::{BuildHasher, Hash, RandomState};

use super::difference::subsequence;
use super::{NumberHashing, Stamp};

/// Which old item each new one is, between a start and an end that have not changed.
pub(crate) struct Matching {
    pub start: usize,
    /// How many old items lie between.
    pub old_len: usize,
    /// For each new item between, its old position from `start`.
    pub sources: Vec<Option<usize>>,
}

/// One step. Its indices hold once the steps before it have been taken.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Edit {
    Remove { index: usize, count: usize },
    Move { from: usize, to: usize },
    Insert { index: usize },
}

/// The lengths of the start and of the end in which `same(old, new)` holds.
pub(super) fn common_ends(
    old: usize,
    new: usize,
    same: impl Fn(usize, usize) -> bool,
) -> (usize, usize) {
    let start = (0..old.min(new)).take_while(|at| same(*at, *at)).count();
    let end = (1..=old.min(new) - start).take_while(|back| same(old - back, new - back)).count();
    (start, end)
}

impl Matching {
    /// Each side is a length and the key at an index. Keys that repeat are paired in order.
    pub fn by_key<K: Hash + Eq>(
        old: (usize, impl Fn(usize) -> K),
        new: (usize, impl Fn(usize) -> K),
    ) -> Self {
        Self::hashing(RandomState::new(), old, new)
    }

    /// Pairs the stamps that are of the same entry.
    pub fn by_entry(old: &[Stamp], new: &[Stamp]) -> Self {
        let (old_id, new_id) = (|at: usize| old[at].id, |at: usize| new[at].id);
        Self::of_subsequence(old, new).unwrap_or_else(|| {
            Self::hashing(NumberHashing::default(), (old.len(), old_id), (new.len(), new_id))
        })
    }

    /// For when entries have only gone or only come, as with a search. That needs no hashing.
    fn of_subsequence(old: &[Stamp], new: &[Stamp]) -> Option<Self> {
        let (start, end) = common_ends(old.len(), new.len(), |a, b| old[a].id == new[b].id);
        let (old, new) = (&old[start..old.len() - end], &new[start..new.len() - end]);
        let runs = subsequence(old.len(), new.len(), &|a, b| old[a].id == new[b].id)?;
        let mut sources = vec![None; new.len()];
        for (from, to, length) in runs {
            (0..length).for_each(|at| sources[to + at] = Some(from + at));
        }
        Some(Self { start, old_len: old.len(), sources })
    }

    fn hashing<K: Hash + Eq>(
        hashing: impl BuildHasher,
        (old_len, old): (usize, impl Fn(usize) -> K),
        (new_len, new): (usize, impl Fn(usize) -> K),
    ) -> Self {
        let (start, end) = common_ends(old_len, new_len, |a, b| old(a) == new(b));
        let (old_len, new_len) = (old_len - start - end, new_len - start - end);
        if old_len == 0 || new_len == 0 {
            return Self { start, old_len, sources: vec![None; new_len] };
        }
        let mut first = HashMap::with_capacity_and_hasher(old_len, hashing);
        let mut next = vec![None; old_len];
        for at in (0..old_len).rev() {
            next[at] = first.insert(old(start + at), Some(at)).flatten();
        }
        let sources = (0..new_len).map(|at| {
            let first = first.get_mut(&new(start + at))?;
            std::mem::replace(first, next[(*first)?])
        });
        Self { start, old_len, sources: sources.collect() }
    }

    /// The old position of the new item at `at`, unless it is a new one.
    pub fn source(&self, at: usize) -> Option<usize> {
        let Some(within) = at.checked_sub(self.start) else { return Some(at) };
        match self.sources.get(within) {
            Some(source) => source.map(|source| self.start + source),
            None => Some(at + self.old_len - self.sources.len()),
        }
    }

    /// The removals from the bottom up, and then the moves and insertions from the top down.
    pub fn edits(&self) -> Vec<Edit> {
        let mut is_kept = vec![false; self.old_len];
        self.sources.iter().flatten().for_each(|source| is_kept[*source] = true);
        let mut edits = Vec::new();
        let mut end = self.start + self.old_len;
        for run in is_kept.chunk_by(bool::eq).rev() {
            end -= run.len();
            if !run[0] {
                edits.push(Edit::Remove { index: end, count: run.len() });
            }
        }

        // Each item that moves has two seats in one order, and its index is the taken seats before it.
        let unmoved = longest_run(&self.sources);
        let (mut old_seats, mut new_seats) = (Vec::new(), Vec::new());
        for (source, stays) in self.sources.iter().zip(&unmoved) {
            let seat = |old: &[usize], new: &[usize]| old.len() + new.len();
            while source.is_some_and(|source| *stays && old_seats.len() <= source) {
                old_seats.push(seat(&old_seats, &new_seats));
            }
            new_seats.push(seat(&old_seats, &new_seats));
        }
        (old_seats.len()..self.old_len).for_each(|old| old_seats.push(old + new_seats.len()));
        let mut taken = Seats(vec![0; self.old_len + self.sources.len()]);
        old_seats
            .iter()
            .zip(is_kept)
            .filter(|(_, kept)| *kept)
            .for_each(|(seat, _)| taken.add(*seat, 1));

        for (at, source) in self.sources.iter().enumerate().filter(|(at, _)| !unmoved[*at]) {
            let from = source.map(|source| {
                taken.add(old_seats[source], -1);
                self.start + taken.before(old_seats[source])
            });
            let to = self.start + taken.before(new_seats[at]);
            taken.add(new_seats[at], 1);
            edits.push(from.map_or(Edit::Insert { index: to }, |from| Edit::Move { from, to }));
        }
        edits
    }
}

/// Marks the longest run of items that keep their order. All others have to move.
pub(super) fn longest_run(sources: &[Option<usize>]) -> Vec<bool> {
    // The last item of the best run of each length, and each item's predecessor in its run.
    let mut tails: Vec<usize> = Vec::new();
    let mut previous = vec![None; sources.len()];
    for (at, source) in sources.iter().enumerate().filter(|(_, source)| source.is_some()) {
        let length = match tails.last() {
            Some(last) if sources[*last] < *source => tails.len(),
            _ => tails.partition_point(|tail| sources[*tail] < *source),
        };
        previous[at] = length.checked_sub(1).map(|shorter| tails[shorter]);
        match tails.get_mut(length) {
            Some(tail) => *tail = at,
            None => tails.push(at),
        }
    }
    let mut unmoved = vec![false; sources.len()];
    std::iter::successors(tails.last().copied(), |at| previous[*at])
        .for_each(|at| unmoved[at] = true);
    unmoved
}

/// A Fenwick tree of counts.
struct Seats(Vec<usize>);

impl Seats {
    fn add(&mut self, mut seat: usize, change: isize) {
        while let Some(count) = self.0.get_mut(seat) {
            *count = count.wrapping_add_signed(change);
            seat |= seat + 1;
        }
    }

    fn before(&self, mut seat: usize) -> usize {
        let mut count = 0;
        while seat > 0 {
            count += self.0[seat - 1];
            seat &= seat - 1;
        }
        count
    }
}
