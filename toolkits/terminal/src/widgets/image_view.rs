use binding_views::{Color, ImageStatus, ImageView};
use ratatui_core::style::{Color as Ink, Style};

use super::{State, Widget};
use crate::screen::{Canvas, ink};

/// Half a cell is about square, so each cell shows two pixels.
impl Widget for ImageView {
    fn paint(&self, canvas: &mut Canvas<'_>, state: &mut State) {
        let (columns, rows) = (canvas.width(), canvas.height());
        let Some(image) = self.image().filter(|_| !state.plain) else {
            return paint_tile(self, canvas, state);
        };
        let (width, height) = image.size_within(columns, rows * 2);
        let (left, top) =
            (columns.saturating_sub(width) / 2, rows.saturating_sub(height.div_ceil(2)) / 2);
        let image = image.resized(width, height);
        let pixel = |x: usize, y: usize| match image.rgba().get((y * width + x) * 4..)? {
            &[red, green, blue, 128..=255, ..] => Some(Ink::Rgb(red, green, blue)),
            _ => None,
        };
        for (x, y) in (0..height.div_ceil(2)).flat_map(|y| (0..width).map(move |x| (x, y))) {
            let (symbol, fg, bg) = match (pixel(x, 2 * y), pixel(x, 2 * y + 1)) {
                (None, None) => continue,
                (None, lower) => ("▄", lower, None),
                (upper, lower) => ("▀", upper, lower),
            };
            canvas.put(left + x, top + y, symbol, Style { fg, bg, ..state.line_style() });
        }
    }
}

fn paint_tile(view: &ImageView, canvas: &mut Canvas<'_>, state: &State) {
    for y in canvas.rows_in_sight() {
        canvas.repeat(.., y, "░", state.line_style().dim());
    }
    if let ImageStatus::Failed(_) = view.status() {
        let (x, y) = (canvas.width().saturating_sub(1) / 2, canvas.height().saturating_sub(1) / 2);
        canvas.put(x, y, "×", state.line_style().fg(ink(Color::Error)));
    }
}
