use binding_views::RadioButton;

use super::{Input, State, Widget, marked_label};
use crate::screen::Canvas;
use crate::text;

impl Widget for RadioButton {
    fn natural_width(&self) -> usize {
        text::width(&face(self))
    }

    fn paint(&self, canvas: &mut Canvas<'_>, state: &mut State) {
        canvas.print(0, 0, text::glyphs(&face(self)), state.pressable_style());
    }

    fn handle(&self, input: Input<'_>, _: &State) -> bool {
        matches!(input, Input::Click { .. }).then(|| self.perform_click()).is_some()
    }
}

fn face(radio: &RadioButton) -> String {
    let mark = if radio.chosen() { "(•)" } else { "( )" };
    marked_label(mark, &radio.text())
}
