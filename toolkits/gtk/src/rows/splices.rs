//! Telling GTK of a change in few steps, since each costs it a pass over its rows.

use binding::toolkit::Splice;

/// The arguments of one `items-changed`.
#[derive(Clone, Copy)]
pub(super) struct Step {
    pub position: usize,
    pub removed: usize,
    pub added: usize,
}

impl Step {
    /// GTK searches all that is added for the rows that are removed, so it gets one item first.
    pub fn with_one_first(self) -> impl Iterator<Item = Self> {
        let first = Self { added: self.added.min(1), ..self };
        let rest =
            Self { position: self.position + 1, removed: 0, added: self.added - first.added };
        [first, rest].into_iter().filter(|step| step.removed + step.added > 0)
    }
}

/// The steps for `splices`. They are exact around the old `positions` that have rows, which are in
/// order, and each stretch with no row becomes one step.
pub(super) fn steps(splices: &[Splice], positions: &[usize]) -> Vec<Step> {
    let has_row = |start: usize, end: usize| {
        positions.get(positions.partition_point(|&row| row < start)).is_some_and(|&row| row < end)
    };
    let mut steps: Vec<Step> = Vec::new();
    let (mut all_removed, mut all_added) = (0, 0);
    // Where the last step starts among the old positions.
    let mut last_start = 0;
    for &Splice { index, removed, inserted, .. } in splices {
        let start = index + all_removed - all_added;
        let end = start + removed;
        (all_removed, all_added) = (all_removed + removed, all_added + inserted);
        match steps.last_mut() {
            Some(last) if !has_row(last_start, end) => {
                last.removed = end - last_start;
                last.added = index + inserted - last.position;
            }
            _ if inserted > 1 && has_row(start, end) => {
                steps.extend(Step { position: index, removed, added: inserted }.with_one_first());
                last_start = end;
            }
            _ => {
                steps.push(Step { position: index, removed, added: inserted });
                last_start = start;
            }
        }
    }
    steps
}
