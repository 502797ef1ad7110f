use std::cell::RefCell;
use std::collections::HashMap;
use std::hash::Hash;

use super::insets::{Insets, border_of};
use super::{Area, Axis, Metrics, Units, content};
use crate::{Align, Kind, View};

/// The height that something needs at some width.
#[derive(Clone, Copy, Default)]
pub(super) struct Heights {
    /// With all that can scroll made as small as it can be.
    pub least: usize,
    /// With nothing out of sight.
    pub natural: usize,
}

impl Heights {
    pub fn exactly(rows: usize) -> Self {
        Self { least: rows, natural: rows }
    }
}

/// Measures views from edge to edge, for one layout. It applies the attributes that all views have,
/// so that each kind measures only its content.
///
/// It remembers its answers, since each ancestor of a view asks again.
pub(super) struct Ruler<'a> {
    pub metrics: &'a dyn Metrics,
    pub units: Units,
    /// Set for output that cannot be scrolled, in which nothing may shrink.
    pub whole: bool,
    widths: RefCell<HashMap<View, usize>>,
    heights: RefCell<HashMap<(View, usize), Heights>>,
    stretches: RefCell<HashMap<(View, Axis), bool>>,
}

impl<'a> Ruler<'a> {
    pub fn new(metrics: &'a dyn Metrics, whole: bool) -> Self {
        let (widths, heights, stretches) = Default::default();
        Self { metrics, units: metrics.units(), whole, widths, heights, stretches }
    }

    /// The height of a list's row. It is not remembered, since the row may get another item.
    pub fn row_height(&self, row: &View, width: usize) -> usize {
        Self::new(self.metrics, self.whole).heights(row, width).natural.max(1)
    }

    /// The width at which nothing wraps or is cut.
    pub fn natural_width(&self, view: &View) -> usize {
        self.fixed_size(view, Axis::Horizontal).unwrap_or_else(|| {
            remember(&self.widths, view.clone(), || {
                let insets = Insets::of(view, usize::MAX, usize::MAX, self.metrics);
                let width = content::natural_width(view, self) + insets.width();
                width.max(border_of(view, self.metrics).map_or(0, |border| border.width))
            })
        })
    }

    /// The height that `view` needs when it is `width` wide.
    pub fn heights(&self, view: &View, width: usize) -> Heights {
        self.fixed_size(view, Axis::Vertical).map(Heights::exactly).unwrap_or_else(|| {
            remember(&self.heights, (view.clone(), width), || {
                let insets = Insets::of(view, width, usize::MAX, self.metrics);
                let content = content::heights(view, width - insets.width(), self);
                let outer = |rows: usize| rows.max(insets.border.into()) + insets.height();
                let least = if self.whole { content.natural } else { content.least };
                Heights { least: outer(least), natural: outer(content.natural) }
            })
        })
    }

    /// Whether `view` has a use for more room than it needs.
    pub fn stretches(&self, view: &View, axis: Axis) -> bool {
        self.fixed_size(view, axis).is_none()
            && remember(&self.stretches, (view.clone(), axis), || {
                alignment(view, axis) == Some(Align::Fill) || content::stretches(view, axis, self)
            })
    }

    /// How much of `room` the view takes, in a container that runs `along` an axis.
    pub fn width_in(&self, view: &View, room: usize, along: Option<Axis>) -> usize {
        if self.fills(view, Axis::Horizontal, along) {
            room
        } else {
            self.natural_width(view).min(room)
        }
    }

    /// Where the view sits in the `slot` that its container gives it.
    pub fn fit(&self, view: &View, slot: Area, along: Option<Axis>) -> Area {
        let width = self.width_in(view, slot.width, along);
        let height = if self.fills(view, Axis::Vertical, along) {
            slot.height
        } else {
            self.heights(view, width).natural.min(slot.height)
        };
        // A label that is lower than the controls beside it lines up with their text.
        let line = if along == Some(Axis::Horizontal) { self.units.row } else { 0 };
        let in_line = line.min(slot.height).saturating_sub(height) / 2;
        let x = slot.x + view.align().map_or(0, |align| align.indent(slot.width - width));
        let y = view.vertical_align().map_or(in_line, |align| align.indent(slot.height - height));
        Area { x, y: slot.y + y, width, height }
    }

    pub fn fixed_size(&self, view: &View, axis: Axis) -> Option<usize> {
        let (cells, cell) = match (axis, view.kind()) {
            (Axis::Horizontal, _) => (view.width(), self.units.column),
            (_, Kind::ImageView(_) | Kind::Canvas(_)) => (view.height(), self.units.picture_row),
            _ => (view.height(), self.units.row),
        };
        Some(usize::from(cells?) * cell)
    }

    fn fills(&self, view: &View, axis: Axis, along: Option<Axis>) -> bool {
        // Along its container, a slot is larger than its view only if the view asked for that.
        let by_default = || along == Some(axis) || content::fills(view, axis);
        self.fixed_size(view, axis).is_none()
            && alignment(view, axis).map_or_else(by_default, |align| align == Align::Fill)
    }
}

fn alignment(view: &View, axis: Axis) -> Option<Align> {
    match axis {
        // A heading is as wide as its column, and aligns its title within that.
        Axis::Horizontal if matches!(view.kind(), Kind::TableColumn(_)) => Some(Align::Fill),
        Axis::Horizontal => view.align(),
        Axis::Vertical => view.vertical_align(),
    }
}

fn remember<K: Eq + Hash, V: Copy>(
    answers: &RefCell<HashMap<K, V>>,
    key: K,
    work_out: impl FnOnce() -> V,
) -> V {
    if let Some(answer) = answers.borrow().get(&key) {
        return *answer;
    }
    let answer = work_out();
    answers.borrow_mut().insert(key, answer);
    answer
}
