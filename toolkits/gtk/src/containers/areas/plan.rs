//! Which child goes into which area.

use gtk::Widget;

use super::Area;

pub(super) struct Entry {
    pub child: Widget,
    /// The index of the area that the child has to be in, if any.
    pub area: Option<usize>,
    /// Higher for a child that came later.
    pub arrival: u64,
}

/// The children of each area, in the order in which to add them.
///
/// A child arrives before its `place` is set, and may find no room until then. The latest are the
/// ones left out, so that they do not disturb the others.
pub(super) fn plan<W>(areas: &[Area<W>], entries: &[Entry]) -> Vec<Vec<Widget>> {
    let mut room: Vec<_> = areas.iter().map(Area::capacity).collect();
    let mut take = |area: usize| (room[area] > 0).then(|| room[area] -= 1).map(|()| area);
    let mut chosen: Vec<_> = entries
        .iter()
        .map(|entry| take(entry.area.filter(|area| areas[*area].accepts(&entry.child))?))
        .collect();

    let defaults = || (0..areas.len()).filter(|&area| areas[area].is_default);
    let is_free = |entry: &Entry| {
        entry.area.is_none() && defaults().any(|area| areas[area].accepts(&entry.child))
    };
    let mut free: Vec<_> = (0..entries.len()).filter(|&at| is_free(&entries[at])).collect();
    free.sort_by_key(|&at| entries[at].arrival);
    let found: Vec<_> = free.iter().map_while(|_| defaults().find_map(&mut take)).collect();
    free.truncate(found.len());
    free.sort_unstable();
    for (at, area) in free.into_iter().zip(found) {
        chosen[at] = Some(area).filter(|area| areas[*area].accepts(&entries[at].child));
    }

    let mut plan = vec![Vec::new(); areas.len()];
    for (entry, area) in entries.iter().zip(chosen) {
        if let Some(area) = area {
            plan[area].push(entry.child.clone());
        }
    }
    areas.iter().zip(&mut plan).for_each(|(area, children)| area.order(children));
    plan
}
