//! Keeping the cell that is being typed in, while each key may sort its row to another place.
//!
//! GTK destroys the widgets of a row that is removed and inserted again. So it is told that this row
//! stays, and that those which it passes have moved instead.

use gtk::prelude::*;

use super::splices::Step;

/// Whether one of a cell's `views` takes the text that is typed.
pub(super) fn is_typed_in(views: &gtk::Widget) -> bool {
    let focus = views.focus_child().and_then(|_| views.root()?.focus());
    let takes_text =
        |focus: &gtk::Widget| focus.is::<gtk::Editable>() || focus.is::<gtk::TextView>();
    focus.is_some_and(|focus| takes_text(&focus) && focus.is_ancestor(views))
}

/// Changes `steps` so that they leave the row at `old` alone, and yet it ends up at `new`.
///
/// Says whether they would have removed it.
pub(super) fn spare(steps: &mut Vec<Step>, old: usize, new: usize) -> bool {
    // Where each step starts and ends, as an old and a new position.
    let (mut all_removed, mut all_added) = (0, 0);
    let spans = steps.iter().map(|step| {
        let start = (step.position + all_removed - all_added, step.position);
        (all_removed, all_added) = (all_removed + step.removed, all_added + step.added);
        (start, (start.0 + step.removed, start.1 + step.added))
    });
    let spans: Vec<_> = spans.collect();
    if !spans.iter().any(|(start, end)| (start.0..end.0).contains(&old)) {
        return false;
    }

    // The steps from the row's one place to its other become two: one above the row, one below.
    let first = spans.partition_point(|(_, end)| end.0 <= old && end.1 <= new);
    let after = spans.partition_point(|(start, _)| start.0 <= old || start.1 <= new);
    let (start, end) = (spans[first].0, spans[after - 1].1);
    let above = Step { position: start.1, removed: old - start.0, added: new - start.1 };
    let below = Step { position: new + 1, removed: end.0 - old - 1, added: end.1 - new - 1 };
    steps.splice(first..after, [above, below].into_iter().flat_map(Step::with_one_first));
    true
}
