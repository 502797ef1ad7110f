use binding_views::ScrollView;

use super::{State, Widget};
use crate::layout::{Area, Axis, Heights, Ruler, Slots, Stack};
use crate::screen::Canvas;

impl Widget for ScrollView {
    fn stack(&self) -> Option<Stack> {
        Some(stack(self))
    }

    /// With a column for the bar, so that nothing wraps when that appears.
    fn natural_width(&self, ruler: &Ruler) -> usize {
        stack(self).natural_width(ruler) + 1
    }

    fn heights(&self, width: usize, ruler: &Ruler) -> Heights {
        let natural = stack(self).heights(width, ruler).natural;
        Heights { least: natural.min(1), natural }
    }

    fn arrange(&self, mut area: Area, ruler: &Ruler) -> Option<Slots> {
        let stack = stack(self);
        if has_room_for_bar(area.width) && stack.heights(area.width, ruler).natural > area.height {
            area.width -= 1;
        }
        area.height = area.height.max(stack.heights(area.width, ruler).natural);
        Some(Slots { scroll_height: Some(area.height), ..stack.arrange(area, ruler) })
    }

    fn paint(&self, canvas: &mut Canvas<'_>, state: &mut State) {
        let Some(thumb) = state.viewport.and_then(|viewport| viewport.thumb()) else { return };
        if has_room_for_bar(canvas.width()) {
            for y in canvas.rows_in_sight() {
                let (symbol, style) = match (thumb.contains(&y), state.focused) {
                    (true, true) => ("█", state.line_style()),
                    (true, false) => ("┃", state.line_style()),
                    (false, _) => ("│", state.line_style().dim()),
                };
                canvas.repeat(canvas.width() - 1.., y, symbol, style);
            }
        }
    }
}

/// The bar is the last column, unless that is the only one.
pub(crate) fn has_room_for_bar(width: usize) -> bool {
    width > 1
}

fn stack(view: &ScrollView) -> Stack {
    Stack::new(Axis::Vertical, view.children(), view.spacing())
}
