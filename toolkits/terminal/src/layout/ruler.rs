use std::cell::RefCell;
use std::collections::HashMap;
use std::hash::Hash;

use binding_views::{Align, View};

use super::insets::Insets;
use super::{Area, Axis};
use crate::widgets::widget;

/// The rows that something needs at some width.
#[derive(Clone, Copy, Default)]
pub(crate) struct Heights {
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
/// so that a widget measures only its content.
///
/// It remembers its answers, since each ancestor of a view asks again.
#[derive(Default)]
pub(crate) struct Ruler {
    /// Set for output that cannot be scrolled, in which nothing may shrink.
    whole: bool,
    widths: RefCell<HashMap<View, usize>>,
    heights: RefCell<HashMap<(View, usize), Heights>>,
    stretches: RefCell<HashMap<(View, Axis), bool>>,
}

impl Ruler {
    pub(super) fn new(whole: bool) -> Self {
        Self { whole, ..Self::default() }
    }

    pub fn is_whole(&self) -> bool {
        self.whole
    }

    /// The height of a list's row. It is not remembered, since the row may get another item.
    pub fn row_height(&self, row: &View, width: usize) -> usize {
        Self::new(self.whole).heights(row, width).natural.max(1)
    }

    /// The width at which nothing wraps or is cut.
    pub fn natural_width(&self, view: &View) -> usize {
        fixed_size(view, Axis::Horizontal).unwrap_or_else(|| {
            remember(&self.widths, view.clone(), || {
                let insets = Insets::of(view, usize::MAX, usize::MAX);
                let widget = widget(view);
                (widget.natural_width(self) + insets.width())
                    .max(widget.border_width().unwrap_or(0))
            })
        })
    }

    /// The rows that `view` needs when it is `width` wide.
    pub fn heights(&self, view: &View, width: usize) -> Heights {
        fixed_size(view, Axis::Vertical).map(Heights::exactly).unwrap_or_else(|| {
            remember(&self.heights, (view.clone(), width), || {
                let insets = Insets::of(view, width, usize::MAX);
                let content = widget(view).heights(width - insets.width(), self);
                let outer = |rows: usize| rows.max(insets.border.into()) + insets.height();
                let least = if self.whole { content.natural } else { content.least };
                Heights { least: outer(least), natural: outer(content.natural) }
            })
        })
    }

    /// Whether `view` has a use for more room than it needs.
    pub fn stretches(&self, view: &View, axis: Axis) -> bool {
        fixed_size(view, axis).is_none()
            && remember(&self.stretches, (view.clone(), axis), || {
                alignment(view, axis) == Some(Align::Fill) || widget(view).stretches(axis, self)
            })
    }

    /// How much of `room` the view takes, in a container that runs `along` an axis.
    pub fn width_in(&self, view: &View, room: usize, along: Option<Axis>) -> usize {
        if fills(view, Axis::Horizontal, along) { room } else { self.natural_width(view).min(room) }
    }

    /// Where the view sits in the `slot` that its container gives it.
    pub fn fit(&self, view: &View, slot: Area, along: Option<Axis>) -> Area {
        let width = self.width_in(view, slot.width, along);
        let height = if fills(view, Axis::Vertical, along) {
            slot.height
        } else {
            self.heights(view, width).natural.min(slot.height)
        };
        let x = slot.x + indent(view.align(), slot.width - width);
        let y = slot.y + indent(view.vertical_align(), slot.height - height);
        Area { x, y, width, height }
    }
}

/// How many `spare` cells come before something that is aligned so.
pub(crate) fn indent(align: Option<Align>, spare: usize) -> usize {
    match align {
        None | Some(Align::Start | Align::Fill) => 0,
        Some(Align::Center) => spare / 2,
        Some(Align::End) => spare,
    }
}

pub(super) fn fixed_size(view: &View, axis: Axis) -> Option<usize> {
    match axis {
        Axis::Horizontal => view.width().map(usize::from),
        Axis::Vertical => view.height().map(usize::from),
    }
}

fn alignment(view: &View, axis: Axis) -> Option<Align> {
    match axis {
        Axis::Horizontal => view.align(),
        Axis::Vertical => view.vertical_align(),
    }
}

fn fills(view: &View, axis: Axis, along: Option<Axis>) -> bool {
    // Along its container, a slot is larger than its view only if the view asked for that.
    let by_default = || along == Some(axis) || widget(view).fills(axis);
    fixed_size(view, axis).is_none()
        && alignment(view, axis).map_or_else(by_default, |align| align == Align::Fill)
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
