//! Ids in an order, where each can be asked for its position.
//!
//! They stand in short groups, and each id knows its group. So a question looks through one group,
//! and a change also adds to a running total for each later group.

use std::cmp::Ordering;
use std::ops::Range;

use super::{Id, Slab};

/// The most ids in a group. The unit tests have smaller groups, to meet more borders.
const GROUP: usize = if cfg!(test) { 4 } else { 128 };

/// How many ids a group starts with. It has room, so that the first insertions do not divide it.
const FILL: usize = GROUP * 7 / 8;

/// Each id also has a weight, such as the number of views in a row. It is 0 unless one is given.
#[derive(Default)]
pub(crate) struct Lineup {
    /// In order. None is empty.
    groups: Vec<Group>,
    counts: Totals,
    weights: Totals,
    /// Where each group is in `groups`, by its name.
    places: Slab<usize>,
    /// By id.
    members: Vec<Member>,
}

struct Group {
    /// Stays the same as other groups come and go.
    name: Id,
    ids: Vec<Id>,
}

/// How much of something there is up to the end of each group.
#[derive(Default)]
struct Totals(Vec<u32>);

impl Totals {
    fn before(&self, group: usize) -> usize {
        group.checked_sub(1).map_or(0, |before| self.0[before] as usize)
    }

    /// Says how much `group` itself has, and leaves the later ones alone.
    fn set(&mut self, group: usize, amount: usize) {
        self.0[group] = (self.before(group) + amount) as u32;
    }

    fn add(&mut self, group: usize, amount: isize) {
        if amount != 0 {
            self.0[group..].iter_mut().for_each(|it| *it = it.wrapping_add_signed(amount as i32));
        }
    }
}

#[derive(Clone, Copy)]
struct Member {
    group: Id,
    weight: u32,
}

/// Its group's name is one that no group has.
const ABSENT: Member = Member { group: Id(u32::MAX), weight: 0 };

impl Lineup {
    pub fn len(&self) -> usize {
        self.counts.before(self.groups.len())
    }

    pub fn weight(&self) -> usize {
        self.weights.before(self.groups.len())
    }

    pub fn contains(&self, id: Id) -> bool {
        self.group_of(id).is_some()
    }

    pub fn get(&self, position: usize) -> Option<Id> {
        let (group, offset) = self.find(position);
        self.groups.get(group)?.ids.get(offset).copied()
    }

    pub fn position(&self, id: Id) -> Option<usize> {
        let group = self.group_of(id)?;
        let offset = self.groups[group].ids.iter().rposition(|other| *other == id)?;
        Some(self.counts.before(group) + offset)
    }

    /// Compares the positions of two ids. Their groups usually say enough.
    pub fn compare(&self, a: Id, b: Id) -> Ordering {
        let by_group = self.group_of(a).cmp(&self.group_of(b));
        by_group.then_with(|| self.position(a).cmp(&self.position(b)))
    }

    /// How many ids `is_first` holds for, where all those stand at the start.
    pub fn partition_point(&self, is_first: impl Fn(Id) -> bool) -> usize {
        let group = self.groups.partition_point(|group| is_first(group.ids[group.ids.len() - 1]));
        let within = self.groups.get(group).map(|it| it.ids.partition_point(|id| is_first(*id)));
        self.counts.before(group) + within.unwrap_or(0)
    }

    pub fn iter(&self) -> impl Iterator<Item = Id> {
        self.groups.iter().flat_map(|group| &group.ids).copied()
    }

    pub fn range(&self, range: Range<usize>) -> impl Iterator<Item = Id> {
        let (group, offset) = self.find(range.start);
        let rest = self.groups[group..].iter().flat_map(|group| &group.ids);
        rest.skip(offset).take(range.len()).copied()
    }

    /// The ids at all the positions in `ranges`.
    pub fn ids_in(&self, ranges: impl Iterator<Item = Range<usize>>) -> Vec<Id> {
        let mut ids = Vec::new();
        for range in ranges {
            ids.reserve(range.len());
            self.range(range).for_each(|id| ids.push(id));
        }
        ids
    }

    /// The weight of all the ids before `id`.
    pub fn weight_before(&self, id: Id) -> Option<usize> {
        let group = self.group_of(id)?;
        // From the back, where a list that is being filled has the id.
        let later = self.groups[group].ids.iter().rev().take_while(|other| **other != id);
        let from_here: u32 = later.chain([&id]).map(|id| self.members[id.index()].weight).sum();
        Some(self.weights.before(group + 1) - from_here as usize)
    }

    pub fn add_weight(&mut self, id: Id, weight: isize) {
        if let Some(group) = self.group_of(id) {
            let member = &mut self.members[id.index()];
            member.weight = member.weight.wrapping_add_signed(weight as i32);
            self.weights.add(group, weight);
        }
    }

    pub fn insert(&mut self, position: usize, id: Id) {
        self.insert_weighing(position, id, 0);
    }

    pub fn insert_weighing(&mut self, position: usize, id: Id, weight: usize) {
        if self.groups.is_empty() {
            self.add_group(0, Vec::new());
        }
        let (group, offset) = self.find(position);
        self.groups[group].ids.insert(offset, id);
        *self.member(id) = Member { group: self.groups[group].name, weight: weight as u32 };
        self.counts.add(group, 1);
        self.weights.add(group, weight.cast_signed());
        if self.groups[group].ids.len() > GROUP {
            // A list that is being filled would otherwise leave all its groups half empty.
            let kept = if offset == GROUP { FILL } else { GROUP / 2 };
            let ids = self.groups[group].ids.split_off(kept);
            self.add_group(group + 1, ids);
            self.count_again(group);
            self.count_again(group + 1);
        }
    }

    /// Takes out the id at `position`, and gives it.
    pub fn remove(&mut self, position: usize) -> Id {
        let (group, offset) = self.find(position);
        let id = self.groups[group].ids.remove(offset);
        let Member { weight, .. } = std::mem::replace(self.member(id), ABSENT);
        self.counts.add(group, -1);
        self.weights.add(group, -(weight as isize));
        if self.groups[group].ids.is_empty() {
            self.places.remove(self.groups.remove(group).name);
            self.counts.0.remove(group);
            self.weights.0.remove(group);
            self.note_places(group);
        }
        id
    }

    /// The group that holds `position`, or past the end the last, and the offset in that.
    fn find(&self, position: usize) -> (usize, usize) {
        let last = self.groups.len().saturating_sub(1);
        let group = if position >= self.counts.before(last) {
            last
        } else {
            self.counts.0.partition_point(|total| *total as usize <= position)
        };
        (group, position - self.counts.before(group))
    }

    fn group_of(&self, id: Id) -> Option<usize> {
        self.places.get(self.members.get(id.index())?.group).copied()
    }

    fn member(&mut self, id: Id) -> &mut Member {
        if self.members.len() <= id.index() {
            self.members.resize(id.index() + 1, ABSENT);
        }
        &mut self.members[id.index()]
    }

    /// Its totals are left to [`count_again`](Self::count_again).
    fn add_group(&mut self, group: usize, ids: Vec<Id>) {
        let name = self.places.insert(group);
        ids.iter().for_each(|id| self.member(*id).group = name);
        self.groups.insert(group, Group { name, ids });
        self.counts.0.insert(group, 0);
        self.weights.0.insert(group, 0);
        self.note_places(group + 1);
    }

    fn count_again(&mut self, group: usize) {
        let ids = &self.groups[group].ids;
        self.counts.set(group, ids.len());
        self.weights
            .set(group, ids.iter().map(|id| self.members[id.index()].weight as usize).sum());
    }

    fn note_places(&mut self, from_group: usize) {
        for (place, group) in self.groups.iter().enumerate().skip(from_group) {
            self.places[group.name] = place;
        }
    }
}

impl From<&[Id]> for Lineup {
    fn from(ids: &[Id]) -> Self {
        let mut lineup = Self::default();
        for (group, ids) in ids.chunks(FILL).enumerate() {
            lineup.add_group(group, ids.to_vec());
            lineup.counts.set(group, ids.len());
        }
        lineup
    }
}

#[cfg(test)]
mod tests {
    use super::{Id, Lineup};

    #[test]
    fn after_any_changes_each_id_knows_its_position_and_the_weight_before_it() {
        let mut random = fastrand::Rng::with_seed(1);
        let mut plain = Vec::from_iter((0..20).map(|id| (Id(id), 0)));
        let mut lineup = Lineup::from(&Vec::from_iter((0..20).map(Id))[..]);
        for id in (20..2000).map(Id) {
            let at = random.usize(..=plain.len());
            if at == plain.len() || random.bool() && plain.len() < 40 {
                plain.insert(at, (id, 1));
                lineup.insert_weighing(at, id, 1);
            } else if random.u8(..4) == 0 {
                plain[at].1 += 2;
                lineup.add_weight(plain[at].0, 2);
            } else {
                let (gone, _) = plain.remove(at);
                assert_eq!((lineup.remove(at), lineup.position(gone)), (gone, None));
            }
            assert!(lineup.range(at..plain.len()).eq(plain[at..].iter().map(|(id, _)| *id)));
            let mut before = 0;
            for (at, &(id, weight)) in plain.iter().enumerate() {
                assert_eq!((lineup.get(at), lineup.position(id)), (Some(id), Some(at)));
                assert_eq!(lineup.weight_before(id), Some(before));
                before += weight;
            }
        }
    }
}
