use std::ops::Range;

use crate::collections::{Alignment, Delta, Stretch};

/// How the items of a list view differ from those of the frame before.
#[derive(Clone, Debug)]
pub struct RowsChange {
    splices: Vec<Splice>,
    /// Where items have come, gone or moved.
    delta: Delta,
    /// The old and the new index of each item that has moved, in the old order.
    moves: Vec<(usize, usize)>,
    /// The old indices, in order, of the rows on screen whose places a refill has kept.
    refilled: Vec<usize>,
}

/// Some items in the place of others.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Splice {
    /// Where, once the earlier splices have been applied.
    pub index: usize,
    /// How many go.
    pub removed: usize,
    /// How many come.
    pub inserted: usize,
}

impl RowsChange {
    pub(crate) fn new(Alignment { removed, placed }: &Alignment) -> Self {
        let mut moves: Vec<_> = placed.iter().filter_map(|it| Some((it.old?, it.new))).collect();
        moves.sort_unstable();
        let mut leaving = removed.clone();
        leaving.extend(moves.iter().map(|(old, _)| old));
        leaving.sort();

        // The items that stay are the same on both sides, so each stretch starts after as many.
        let mut leaving = leaving.into_iter().peekable();
        let mut arriving = placed.iter().map(|it| it.new).peekable();
        let (mut stretches, mut old, mut new) = (Vec::new(), 0, 0);
        while let Some(staying) = {
            let next = [leaving.peek().map(|it| it - old), arriving.peek().map(|it| it - new)];
            next.into_iter().flatten().min()
        } {
            let start = (old + staying, new + staying);
            (old, new) = start;
            while leaving.next_if_eq(&old).is_some() {
                old += 1;
            }
            while arriving.next_if_eq(&new).is_some() {
                new += 1;
            }
            stretches.push(Stretch { old: start.0..old, new: start.1..new });
        }
        let delta = Delta::of(stretches);
        Self { splices: splices_of(&delta), delta, moves, refilled: Vec::new() }
    }

    /// Makes one splice of all, from the first item that has changed to the last.
    pub(crate) fn join_splices(&mut self) {
        let mut joined = self.delta.clone();
        joined.join();
        self.splices = splices_of(&joined);
    }

    /// Divides each splice that both removes and inserts, so that a view keeps its place within it.
    ///
    /// `places` gets the old indices that go and the new ones that come, and pairs some, in order.
    pub(crate) fn refill(
        &mut self,
        places: impl Fn(Range<usize>, Range<usize>) -> Vec<(usize, usize)>,
    ) {
        let (mut all_removed, mut all_inserted) = (0, 0);
        for Splice { index, removed, inserted } in std::mem::take(&mut self.splices) {
            let mut from = (index + all_removed - all_inserted, index);
            let end = (from.0 + removed, index + inserted);
            (all_removed, all_inserted) = (all_removed + removed, all_inserted + inserted);
            let is_swap = removed > 0 && inserted > 0;
            let cuts = if is_swap { places(from.0..end.0, from.1..end.1) } else { Vec::new() };
            self.refilled.extend(cuts.iter().map(|(old, _)| old));
            for to in cuts.into_iter().chain([end]) {
                if to != from {
                    let (removed, inserted) = (to.0 - from.0, to.1 - from.1);
                    self.splices.push(Splice { index: from.1, removed, inserted });
                }
                from = to;
            }
        }
    }

    /// The change from top to bottom. An item that has moved is removed in one and inserted in another.
    pub fn splices(&self) -> &[Splice] {
        &self.splices
    }

    /// Where the item that was at `old` is now, unless it has gone.
    pub fn new_index(&self, old: usize) -> Option<usize> {
        self.delta.new_index(old).or_else(|| {
            let moved = self.moves.binary_search_by_key(&old, |(old, _)| *old).ok()?;
            Some(self.moves[moved].1)
        })
    }

    /// Whether the row at `old` has gone only because the list was emptied and filled again, or a
    /// table was sorted anew. A view that was scrolled part of the way into that row should be as
    /// far into the one in its place.
    pub fn is_refilled(&self, old: usize) -> bool {
        self.refilled.binary_search(&old).is_ok()
    }

    /// Where a view that was scrolled to `old` should be now: at that item, or if it has gone or
    /// moved, at what took its place. That may be the new length.
    pub fn scrolled_index(&self, old: usize) -> usize {
        let mut index = old;
        for splice in &self.splices {
            if index < splice.index + splice.removed {
                return index.min(splice.index);
            }
            index = index + splice.inserted - splice.removed;
        }
        index
    }
}

fn splices_of(delta: &Delta) -> Vec<Splice> {
    let splice = |Stretch { old, new }: &Stretch| Splice {
        index: new.start,
        removed: old.len(),
        inserted: new.len(),
    };
    delta.stretches().iter().map(splice).collect()
}
