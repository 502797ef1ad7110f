use binding_views::ProgressBar;

use super::{State, Widget};
use crate::screen::Canvas;

impl Widget for ProgressBar {
    fn paint(&self, canvas: &mut Canvas<'_>, state: &mut State) {
        // Rounded down, so that a full bar means that the work is done.
        let done = (self.fraction() * canvas.width() as f64) as usize;
        for y in canvas.rows_in_sight() {
            canvas.repeat(..done, y, "█", state.line_style());
            canvas.repeat(done.., y, "░", state.line_style());
        }
    }
}
