use binding_views::ProgressBar;

use super::{FIELD_WIDTH, State, Widget};
use crate::layout::{Axis, Ruler};
use crate::screen::Canvas;

impl Widget for ProgressBar {
    fn natural_width(&self, _: &Ruler) -> usize {
        FIELD_WIDTH
    }

    fn stretches(&self, axis: Axis, _: &Ruler) -> bool {
        axis == Axis::Horizontal
    }

    fn paint(&self, canvas: &mut Canvas<'_>, state: &mut State) {
        // Rounded down, so that a full bar means that the work is done.
        let done = (self.fraction() * canvas.width() as f64) as usize;
        for y in canvas.rows_in_sight() {
            canvas.repeat(..done, y, "█", state.line_style());
            canvas.repeat(done.., y, "░", state.line_style());
        }
    }
}
