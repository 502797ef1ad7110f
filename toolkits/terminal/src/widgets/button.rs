use binding_views::Button;

use super::{State, Widget};
use crate::screen::Canvas;
use crate::text;

/// The cells of `[ ` and ` ]`.
const DECORATION: usize = 4;

impl Widget for Button {
    fn natural_width(&self) -> usize {
        text::width(&self.text()) + DECORATION
    }

    fn paint(&self, canvas: &mut Canvas<'_>, state: &mut State) {
        let label = self.text();
        let shown = match canvas.width().checked_sub(text::width(&label) + DECORATION) {
            Some(spare) => {
                format!("[ {}{label}{} ]", " ".repeat(spare / 2), " ".repeat(spare.div_ceil(2)))
            }
            // Where room is short, the label matters more than the brackets.
            None => label,
        };
        canvas.print(0, 0, text::glyphs(&shown), state.pressable_style());
    }
}
