use binding_views::ScrollView;

use super::Widget;
use crate::layout::{Area, Axis, Heights, Ruler, Scroll, Slots, Stack};
use crate::screen::has_room_for_bar;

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
        Some(Slots { scroll: Scroll::Content(area.height), ..stack.arrange(area, ruler) })
    }
}

fn stack(view: &ScrollView) -> Stack {
    Stack::new(Axis::Vertical, view.children(), view.spacing())
}
