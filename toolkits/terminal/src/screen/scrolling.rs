//! What the views' scroll positions mean on a grid of cells.

use std::ops::Range;

use binding_views::input::Scrolling;
use binding_views::layout::{Layout, Placed, Scroll};
use binding_views::{Kind, TablePart};

use super::bar;
use super::sight::Sight;

/// The rows of a view's scroll bar that stand for what is in sight, if anything is not.
pub(super) fn thumb(placed: &Placed) -> Option<Range<usize>> {
    match &placed.scroll {
        Scroll::Rows { thumb, .. } => Some(bar::thumb(thumb.as_ref()?, placed.content.height)),
        _ => placed.viewport()?.thumb(),
    }
}

/// Moves the thumb of a view's scroll bar to `row`.
pub(super) fn seek(scrolling: &mut Scrolling, placed: &Placed, row: usize) {
    if let Kind::ListView(list) = placed.view.kind() {
        list.perform_seek(row as f64 / placed.content.height.saturating_sub(1).max(1) as f64);
    }
    scrolling.drag(Some(placed), |viewport| viewport.seek(row));
}

/// The sight of each view of `layout`, given those of its root and of its dialogs.
pub(super) fn sights(layout: &Layout, root: Sight, dialogs: Sight) -> Vec<Sight> {
    let mut sights: Vec<Sight> = Vec::with_capacity(layout.views.len());
    for placed in &layout.views {
        let outermost = if matches!(placed.view.kind(), Kind::Dialog(_)) { dialogs } else { root };
        sights.push(placed.parent.map_or(outermost, |index| {
            let parent = &layout.views[index];
            let (area, rows) = match parent.scroll {
                _ if placed.view.table_part() == Some(TablePart::Header) => (parent.area, 0),
                Scroll::Rows { hidden, .. } => (parent.content, hidden),
                _ => (parent.content, parent.viewport().map_or(0, |viewport| viewport.top())),
            };
            sights[index].within(area, rows)
        }));
    }
    sights
}
