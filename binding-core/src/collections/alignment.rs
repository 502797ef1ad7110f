//! The fewest removals, moves and insertions that make up a [`Delta`].
//!
//! The result is the one that a [`Matching`] of the whole lists gives, for work in proportion to
//! the delta.

use super::matching::longest_run;
use super::{Delta, Matching, Stretch};

pub(crate) struct Alignment {
    /// The old indices of the items that have gone, in order.
    pub removed: Vec<usize>,
    /// The items that come or move, in their new order. All others keep their order.
    pub placed: Vec<Placement>,
}

pub(crate) struct Placement {
    /// `None` for an item that is new.
    pub old: Option<usize>,
    pub new: usize,
    /// The old index of the nearest item before it that does not move.
    pub behind: Option<usize>,
}

impl Alignment {
    /// `matching` is that of the old items in the delta's stretches with the new ones there.
    pub fn new(delta: &Delta, matching: &Matching) -> Self {
        let [Stretch { old, new }] = delta.stretches() else {
            return Self::of(delta, |at| matching.source(at));
        };
        // A list that keeps no log is one stretch, most of which may be as it was.
        let Matching { start, old_len, sources } = matching;
        let (old, new) = (old.start + start, new.start + start);
        let between = Stretch { old: old..old + old_len, new: new..new + sources.len() };
        Self::of(&Delta::of(vec![between]), |at| sources[at])
    }

    /// `source` says which of the old items in the stretches each new one is.
    fn of(delta: &Delta, source: impl Fn(usize) -> Option<usize>) -> Self {
        let olds = delta.old_indices();
        let mut is_kept = vec![false; olds.len()];
        let (mut sources, mut crossers) = (Vec::with_capacity(delta.new_count()), 0);
        for stretch in delta.stretches() {
            for _ in stretch.new.clone() {
                let source = source(sources.len());
                source.into_iter().for_each(|source| is_kept[source] = true);
                let old = source.map(|source| olds[source]);
                crossers += usize::from(old.is_some_and(|old| !stretch.old.contains(&old)));
                sources.push(old);
            }
        }
        let removed = olds.iter().zip(is_kept).filter(|(_, is_kept)| !is_kept);
        let removed = removed.map(|(old, _)| *old).collect();

        // It may take fewer moves to keep the items that go from one stretch to another, and to
        // move the unchanged ones between. That cannot be so once the unchanged ones are more, so
        // no more of them are looked at.
        let (mut news, mut candidates) = (Vec::new(), Vec::new());
        let (mut sources, mut last_end) = (sources.into_iter(), 0);
        for stretch in delta.stretches() {
            let unchanged = (stretch.old.start - last_end).min(crossers + 1);
            news.extend(stretch.new.start - unchanged..stretch.new.end);
            candidates.extend((stretch.old.start - unchanged..stretch.old.start).map(Some));
            candidates.extend(sources.by_ref().take(stretch.new.len()));
            last_end = stretch.old.end;
        }

        let (mut placed, mut behind) = (Vec::new(), None);
        for ((new, &old), stays) in news.into_iter().zip(&candidates).zip(longest_run(&candidates))
        {
            if stays {
                behind = old;
            } else {
                placed.push(Placement { old, new, behind });
            }
        }
        Self { removed, placed }
    }
}

#[cfg(test)]
mod tests {
    use super::{Alignment, Delta, Matching};

    #[test]
    fn it_moves_the_items_that_a_matching_of_the_whole_lists_moves() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..5000 {
            let len = random.usize(1..25);
            let (mut new, mut delta) = (Vec::from_iter(0..len), Delta::default());
            for change in 0..random.usize(1..6) {
                let (from, to) = (random.usize(..len), random.usize(..len));
                let item = new.remove(from);
                new.insert(to, if random.u8(..4) == 0 { len + change } else { item });
                delta.note(from..from + 1, 0);
                delta.note(to..to, 1);
            }
            let olds = delta.old_indices();
            let news = Vec::from_iter(delta.new_ranges().flatten().map(|at| new[at]));
            let part = Matching::by_key((olds.len(), |at| olds[at]), (news.len(), |at| news[at]));
            let placed = Alignment::new(&delta, &part).placed;

            let whole = Matching::by_key((len, |at| at), (len, |at| new[at]));
            let stays = super::longest_run(&whole.sources);
            let expected = (0..stays.len()).filter(|at| !stays[*at]).map(|at| whole.start + at);
            assert!(placed.iter().map(|it| it.new).eq(expected), "{new:?}");
        }
    }
}
