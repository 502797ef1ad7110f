use binding_views::layout::Area;
use binding_views::{Key, Point};
use ratatui_core::style::Style;

use super::braille::{self, CELL};
use super::{Input, State, Widget};
use crate::screen::{Canvas, ink};

impl Widget for binding_views::Canvas {
    fn paint(&self, canvas: &mut Canvas<'_>, state: &mut State) {
        let (shapes, size) = (self.shapes(), Area::sized(canvas.width(), canvas.height()));
        for (x, y) in canvas.rows_in_sight().flat_map(|y| (0..size.width).map(move |x| (x, y))) {
            if let Some((pattern, color)) = braille::cell(&shapes, x, y) {
                let style = Style { fg: color.map(ink), ..state.line_style() };
                canvas.put(x, y, pattern.encode_utf8(&mut [0; 4]), style);
            }
        }
        if state.focused {
            let (x, y) = pointed_cell(self, size);
            canvas.set_cursor(x, y);
        }
    }

    fn handle(&self, input: Input<'_>, state: &State) -> bool {
        match input {
            Input::Click { x, y } => self.perform_click(middle_of(x, y)),
            Input::SecondaryClick { x, y } => self.perform_secondary_click(middle_of(x, y)),
            Input::Drag { x, y } => self.perform_drag(middle_of(x, y)),
            Input::Paste(_) => return false,
            Input::Key(key) => {
                let (x, y) = pointed_cell(self, state.content);
                let point_at = |x, y| {
                    let cell = within(state.content, x, y);
                    self.perform_hover(Some(middle_of(cell.0, cell.1)));
                };
                match key.key() {
                    Key::Left => point_at(x.saturating_sub(1), y),
                    Key::Right => point_at(x + 1, y),
                    Key::Up => point_at(x, y.saturating_sub(1)),
                    Key::Down => point_at(x, y + 1),
                    Key::Char(' ') => self.perform_click(middle_of(x, y)),
                    Key::Enter => self.perform_secondary_click(middle_of(x, y)),
                    _ => return false,
                }
            }
        }
        true
    }

    fn hover(&self, cell: Option<(usize, usize)>) -> bool {
        let before = self.pointer();
        self.perform_hover(cell.map(|(x, y)| middle_of(x, y)));
        self.is_interactive() && self.pointer() != before
    }
}

fn middle_of(x: usize, y: usize) -> Point {
    Point::new((x as f64 + 0.5) * CELL.0, (y as f64 + 0.5) * CELL.1)
}

/// Where the keys act: at the pointer, or with none, in the middle.
fn pointed_cell(view: &binding_views::Canvas, size: Area) -> (usize, usize) {
    view.pointer().map_or((size.width / 2, size.height / 2), |point| {
        within(size, (point.x / CELL.0) as usize, (point.y / CELL.1) as usize)
    })
}

fn within(size: Area, x: usize, y: usize) -> (usize, usize) {
    (x.min(size.width.saturating_sub(1)), y.min(size.height.saturating_sub(1)))
}
