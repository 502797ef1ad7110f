use binding_views::Button;

use super::{Input, State, Widget};
use crate::screen::Canvas;
use crate::text;

impl Widget for Button {
    fn natural_width(&self) -> usize {
        text::width(&face(self))
    }

    fn paint(&self, canvas: &mut Canvas<'_>, state: &mut State) {
        // Where room is short, the label matters more than the brackets.
        let shown = if self.natural_width() <= canvas.width() { face(self) } else { self.text() };
        canvas.print(0, 0, text::glyphs(&shown), state.pressable_style());
    }

    fn is_focusable(&self) -> bool {
        true
    }

    fn handle(&self, input: Input<'_>, _: &State) -> bool {
        if input.is_press() {
            self.perform_click();
        }
        input.is_press()
    }
}

fn face(button: &Button) -> String {
    format!("[ {} ]", button.text())
}
