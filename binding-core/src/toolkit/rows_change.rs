use std::ops::Range;

use crate::collections::Matching;

/// How the items of a list view differ from those of the frame before.
#[derive(Clone, Debug)]
pub struct RowsChange {
    splices: Vec<Splice>,
    /// The length of the start that has not changed.
    start: usize,
    /// The new index of each old item between that start and the end that has not changed.
    targets: Vec<Option<usize>>,
    /// Where that end starts now.
    end: usize,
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
    pub(crate) fn new(matching: &Matching) -> Self {
        let Matching { start, old_len, ref sources } = *matching;
        let mut targets = vec![None; old_len];
        let mut splices = Vec::new();
        let (mut old, mut new) = (0, 0);
        let pairs = sources.iter().zip(matching.unmoved()).enumerate();
        let unmoved = pairs.filter_map(|(to, (from, stays))| {
            targets[(*from)?] = Some(start + to);
            stays.then_some(((*from)?, to))
        });
        for (from, to) in unmoved.chain([(old_len, sources.len())]) {
            if (from, to) != (old, new) {
                splices.push(Splice {
                    index: start + new,
                    removed: from - old,
                    inserted: to - new,
                });
            }
            (old, new) = (from + 1, to + 1);
        }
        Self { splices, start, targets, end: start + sources.len(), refilled: Vec::new() }
    }

    /// Makes one splice of all, from the first item that has changed to the last.
    pub(crate) fn join_splices(&mut self) {
        if !self.splices.is_empty() {
            let (removed, inserted) = (self.targets.len(), self.end - self.start);
            self.splices = vec![Splice { index: self.start, removed, inserted }];
        }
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
        let Some(within) = old.checked_sub(self.start) else { return Some(old) };
        self.targets
            .get(within)
            .copied()
            .unwrap_or_else(|| Some(self.end + within - self.targets.len()))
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
