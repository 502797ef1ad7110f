use super::{Area, Border, Metrics};
use crate::{Kind, View};

/// What lies between a view's edges and its content: a border, and then padding.
#[derive(Clone, Copy)]
pub(super) struct Insets {
    pub border: bool,
    left: usize,
    right: usize,
    top: usize,
    bottom: usize,
}

impl Insets {
    /// The insets of `view` at a size. They give way before the content is left with no room.
    pub fn of(view: &View, width: usize, height: usize, metrics: &dyn Metrics) -> Self {
        let border = border_of(view, metrics);
        let border = border.filter(|line| width > 2 * line.side && height > line.side + line.top);
        let (side, above) = border.map_or((0, 0), |line| (line.side, line.top));

        let (units, padding) = (metrics.units(), view.padding());
        let in_list = view.parent().is_some_and(|list| matches!(list.kind(), Kind::ListView(_)));
        // A table's cells keep clear of the edge of the selection, as a list's template does by its padding.
        let in_table = view.parent().is_some_and(|table| table.table_header().is_some());
        let margin = usize::from(in_table) * 2 * units.list_gap;
        let across = |cells: u16| usize::from(cells) * units.column + margin;
        let down =
            |cells: u16| usize::from(cells) * units.gap_row + usize::from(in_list) * units.list_gap;
        let (left, right) = squeeze(across(padding.left), across(padding.right), width - 2 * side);
        let (top, bottom) = squeeze(down(padding.top), down(padding.bottom), height - side - above);
        let [left, right, bottom] = [left, right, bottom].map(|padding| padding + side);
        Self { border: border.is_some(), left, right, top: top + above, bottom }
    }

    pub fn width(self) -> usize {
        self.left + self.right
    }

    pub fn height(self) -> usize {
        self.top + self.bottom
    }

    pub fn content_of(self, area: Area) -> Area {
        Area {
            x: area.x + self.left,
            y: area.y + self.top,
            width: area.width - self.width(),
            height: area.height - self.height(),
        }
    }
}

pub(super) fn border_of(view: &View, metrics: &dyn Metrics) -> Option<Border> {
    match view.kind() {
        Kind::Frame(frame) => Some(metrics.border(&frame)),
        Kind::Dialog(dialog) => Some(metrics.border(&dialog.border())),
        _ => None,
    }
}

fn squeeze(before: usize, after: usize, size: usize) -> (usize, usize) {
    let room = size.saturating_sub(1);
    if before + after <= room {
        return (before, after);
    }
    let before = before * room / (before + after);
    (before, room - before)
}
