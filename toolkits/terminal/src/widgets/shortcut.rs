use binding_views::Shortcut;

use super::{State, Widget};
use crate::screen::Canvas;
use crate::text;

impl Widget for Shortcut {
    fn natural_width(&self) -> usize {
        text::width(&self.keys_text()) + 1 + text::width(&self.text())
    }

    fn paint(&self, canvas: &mut Canvas<'_>, state: &mut State) {
        let (keys, style) = (self.keys_text(), state.text_style());
        canvas.print(0, 0, text::glyphs(&keys), if state.disabled { style } else { style.bold() });
        let start = text::width(&keys) + 1;
        let label = self.text();
        canvas.print(
            start,
            0,
            text::glyphs(&text::shorten(&label, canvas.width().saturating_sub(start))),
            style,
        );
    }
}
