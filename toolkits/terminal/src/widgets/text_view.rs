use binding_views::TextView;

use super::{State, Widget};
use crate::screen::Canvas;
use crate::text;

impl Widget for TextView {
    fn natural_width(&self) -> usize {
        let text = shown(self);
        let widest = match self.max_lines() {
            None => text::lines(&text).map(text::width).max(),
            limit => text::wrap(&text, usize::MAX, limit).iter().map(|row| text::width(row)).max(),
        };
        widest.unwrap_or(0)
    }

    fn height(&self, width: usize) -> usize {
        text::wrap(&shown(self), width, self.max_lines()).len()
    }

    fn paint(&self, canvas: &mut Canvas<'_>, state: &mut State) {
        let text = shown(self);
        let rows = text::wrap(&text, canvas.width(), self.max_lines());
        for (y, row) in canvas.rows_in_sight().filter_map(|y| Some((y, rows.get(y)?))) {
            let spare = canvas.width().saturating_sub(text::width(row.trim_end_matches(' ')));
            let indent = self.align().map_or(0, |align| align.indent(spare));
            canvas.print(indent, y, text::glyphs(row), state.text_style());
        }
    }
}

fn shown(view: &TextView) -> String {
    view.text().replace('\t', "    ")
}
