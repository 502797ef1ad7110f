use binding_views::ListView;

use super::{State, Widget};
use crate::screen::Canvas;

impl Widget for ListView {
    fn paint(&self, canvas: &mut Canvas<'_>, state: &mut State) {
        // There is no highlight to show the focus.
        if state.focused && self.selected_index().is_none() {
            canvas.set_cursor(0, 0);
        }
    }
}
