//! Where a list differs from what it was.
//!
//! A delta says only where to look. What has happened there, be it a move or a new value, the reader
//! finds out by comparing stamps or keys.

use std::ops::Range;

/// A delta with more stretches makes one of them all, so its size has a bound.
const MOST_STRETCHES: usize = 256;

/// The items at `old` have given way to those at `new`. Some of them may be the same.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Stretch {
    pub old: Range<usize>,
    pub new: Range<usize>,
}

impl Stretch {
    /// Where the old items are once the stretches before this one have been applied.
    pub fn replaced(&self) -> Range<usize> {
        self.new.start..self.new.start + self.old.len()
    }
}

/// Stretches in order, with unchanged items between them.
#[derive(Clone, Debug, Default)]
pub(crate) struct Delta(Vec<Stretch>);

impl Delta {
    /// Anything may have changed.
    pub fn whole(old_len: usize, new_len: usize) -> Self {
        Self(vec![Stretch { old: 0..old_len, new: 0..new_len }])
    }

    pub fn of(stretches: Vec<Stretch>) -> Self {
        Self(stretches)
    }

    pub fn stretches(&self) -> &[Stretch] {
        &self.0
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn old_ranges(&self) -> impl Iterator<Item = Range<usize>> + Clone {
        self.0.iter().map(|stretch| stretch.old.clone())
    }

    pub fn new_ranges(&self) -> impl Iterator<Item = Range<usize>> + Clone {
        self.0.iter().map(|stretch| stretch.new.clone())
    }

    /// How many old items the stretches have.
    pub fn old_count(&self) -> usize {
        self.old_ranges().map(|range| range.len()).sum()
    }

    pub fn new_count(&self) -> usize {
        self.new_ranges().map(|range| range.len()).sum()
    }

    pub fn old_indices(&self) -> Vec<usize> {
        indices_in(self.old_ranges())
    }

    pub fn new_indices(&self) -> Vec<usize> {
        indices_in(self.new_ranges())
    }

    /// Where the item that was at `old` is, unless that is in a stretch.
    pub fn new_index(&self, old: usize) -> Option<usize> {
        let begun = self.0.partition_point(|stretch| stretch.old.start <= old);
        let Some(last) = self.0[..begun].last() else { return Some(old) };
        Some(last.new.end + old.checked_sub(last.old.end)?)
    }

    /// Adds a later change, which puts `inserted` items in the place of those now at `replaced`.
    pub fn note(&mut self, replaced: Range<usize>, inserted: usize) {
        let first = self.0.partition_point(|stretch| stretch.new.end < replaced.start);
        let after = self.0.partition_point(|stretch| stretch.new.start <= replaced.end);
        let touched = &self.0[first..after];
        let start = touched.first().map_or(replaced.start, |it| it.new.start.min(replaced.start));
        let end = touched.last().map_or(replaced.end, |it| it.new.end.max(replaced.end));
        let old_index = |earlier: &[Stretch], index: usize| {
            earlier.last().map_or(index, |last| last.old.end + index - last.new.end)
        };
        let old = old_index(&self.0[..first], start)..old_index(&self.0[..after], end);

        let shifted = |index: usize| index + inserted - replaced.len();
        for later in &mut self.0[after..] {
            later.new = shifted(later.new.start)..shifted(later.new.end);
        }
        let merged = Stretch { old, new: start..shifted(end) };
        self.0.drain(first..after);
        if !(merged.old.is_empty() && merged.new.is_empty()) {
            self.0.insert(first, merged);
        }
        if self.0.len() > MOST_STRETCHES {
            self.join();
        }
    }

    /// Has the reader look at the item that was at `old`, too.
    pub fn include(&mut self, old: usize) {
        if let Some(new) = self.new_index(old) {
            self.note(new..new + 1, 1);
        }
    }

    /// Has the reader look at every item whose index has changed, in a list that has `len` now.
    pub fn include_shifted(&mut self, len: usize) {
        let next_starts = self.0.iter().skip(1).map(|next| next.new.start).chain([len]);
        let shifted = self.0.iter().zip(next_starts).filter(|(it, _)| it.old.end != it.new.end);
        let between: Vec<_> = shifted.map(|(stretch, next)| stretch.new.end..next).collect();
        between.into_iter().for_each(|indices| self.note(indices.clone(), indices.len()));
    }

    /// Makes one stretch of all, from the first to the last.
    pub fn join(&mut self) {
        if let (Some(first), Some(last)) = (self.0.first(), self.0.last()) {
            let (old, new) = (first.old.start..last.old.end, first.new.start..last.new.end);
            self.0 = vec![Stretch { old, new }];
        }
    }
}

fn indices_in(ranges: impl Iterator<Item = Range<usize>>) -> Vec<usize> {
    let mut indices = Vec::new();
    ranges.for_each(|range| indices.extend(range));
    indices
}

#[cfg(test)]
mod tests {
    use super::{Delta, MOST_STRETCHES};

    #[test]
    fn after_any_changes_it_turns_the_old_list_into_the_new_and_stays_within_its_bound() {
        let mut random = fastrand::Rng::with_seed(1);
        for (len, changes) in [(10, 3), (30, 10), (5000, 1000)].repeat(20) {
            let (mut old, mut delta) = (Vec::from_iter(0..len), Delta::default());
            let mut new = old.clone();
            for change in 0..changes {
                let start = random.usize(..=new.len());
                let end = random.usize(start..=new.len().min(start + 2));
                let count = random.usize(..3);
                new.splice(start..end, vec![len + change; count]);
                delta.note(start..end, count);
                assert!(delta.stretches().len() <= MOST_STRETCHES);
            }
            assert!((0..len).all(|at| delta.new_index(at).is_none_or(|to| new[to] == at)));
            for stretch in delta.stretches() {
                old.splice(stretch.replaced(), new[stretch.new.clone()].to_vec());
            }
            assert_eq!(old, new);
        }
    }
}
