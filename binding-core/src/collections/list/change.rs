use crate::collections::{Edit, Matching, Stamp};

/// One change to an [`ObservableList`](super::ObservableList). Its indices hold once the
/// earlier changes have been applied.
///
/// These four describe any change, so there will be no other.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[expect(missing_docs, reason = "the fields say what they are")]
pub enum ListChange {
    /// There are `count` new items from `index`.
    Inserted { index: usize, count: usize },
    /// The `count` items from `index` have gone.
    Removed { index: usize, count: usize },
    /// The `count` items from `index` have been overwritten.
    Changed { index: usize, count: usize },
    /// The item that was at `from` is now at `to`.
    Moved { from: usize, to: usize },
}

/// The fewest changes that turn the entries `old` into `new`.
pub(super) fn changes(old: &[Stamp], new: &[Stamp]) -> Vec<ListChange> {
    let matching = Matching::by_entry(old, new);
    let edits = matching.edits().into_iter().map(|edit| match edit {
        Edit::Remove { index, count } => ListChange::Removed { index, count },
        Edit::Move { from, to } => ListChange::Moved { from, to },
        Edit::Insert { index } => ListChange::Inserted { index, count: 1 },
    });
    let revised = (0..new.len())
        .filter(|at| matching.source(*at).is_some_and(|source| old[source] != new[*at]));

    let mut changes = Vec::new();
    for change in edits.chain(revised.map(|index| ListChange::Changed { index, count: 1 })) {
        match (changes.last_mut(), change) {
            (
                Some(ListChange::Inserted { index, count }),
                ListChange::Inserted { index: next, .. },
            )
            | (
                Some(ListChange::Changed { index, count }),
                ListChange::Changed { index: next, .. },
            ) if *index + *count == next => *count += 1,
            _ => changes.push(change),
        }
    }
    changes
}
