use binding_views::TextView;

use super::{State, Widget};
use crate::screen::{Canvas, Layout};
use crate::text;

impl Widget for TextView {
    fn natural_width(&self) -> usize {
        text::lines(&shown(self)).map(text::width).max().unwrap_or(0)
    }

    fn layout(&self, width: usize) -> Layout {
        Layout::leaf(width, text::wrap(&shown(self), width).len())
    }

    fn paint(&self, canvas: &mut Canvas<'_>, state: &mut State) {
        for (y, row) in text::wrap(&shown(self), canvas.width()).into_iter().enumerate() {
            canvas.print(0, y, text::glyphs(row), state.text_style());
        }
    }
}

fn shown(view: &TextView) -> String {
    view.text().replace('\t', "    ")
}
