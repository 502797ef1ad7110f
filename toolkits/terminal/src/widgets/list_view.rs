use binding_views::{AsView, ListView};
use crossterm::event::KeyCode;

use super::{FIELD_WIDTH, Input, State, Widget};
use crate::layout::{Area, Axis, Heights, Ruler, Scroll, Slots};
use crate::screen::{Canvas, has_room_for_bar};

/// The items have no say in the height, or the layout would shift as they are filtered.
const NATURAL_HEIGHT: usize = 8;

impl Widget for ListView {
    fn natural_width(&self, _: &Ruler) -> usize {
        FIELD_WIDTH
    }

    fn heights(&self, width: usize, ruler: &Ruler) -> Heights {
        if !ruler.is_whole() {
            return Heights { least: 1, natural: NATURAL_HEIGHT };
        }
        let rows = (0..self.len()).filter_map(|index| self.row(index));
        Heights::exactly(rows.map(|row| ruler.row_height(&row, width)).sum())
    }

    fn stretches(&self, _: Axis, _: &Ruler) -> bool {
        true
    }

    fn fills(&self, _: Axis) -> bool {
        true
    }

    fn arrange(&self, area: Area, ruler: &Ruler) -> Option<Slots> {
        if ruler.is_whole() {
            return None;
        }
        // The bar's column is kept free, so that no row wraps anew when the bar appears.
        let width = area.width - usize::from(has_room_for_bar(area.width));
        let shown = self.show_rows(area.height, |row| ruler.row_height(row, width));
        let children = shown.rows.into_iter().scan(area.y, |y, row| {
            let slot = Area { x: area.x, y: *y, width, height: row.height };
            *y += row.height;
            Some((row.view, slot))
        });
        let scroll = Scroll::Rows { hidden: shown.hidden, thumb: shown.thumb };
        Some(Slots { along: Axis::Vertical, children: children.collect(), scroll })
    }

    fn paint(&self, canvas: &mut Canvas<'_>, state: &mut State) {
        // There is no highlight to show the focus.
        if state.focused && self.selected_index().is_none() {
            canvas.set_cursor(0, 0);
        }
    }

    fn is_focusable(&self) -> bool {
        true
    }

    fn handle(&self, input: Input<'_>, _: &State) -> bool {
        let Input::Key(key) = input else { return false };
        let page = self.as_view().children().len().saturating_sub(1).max(1).cast_signed();
        match (key.code, self.selected_index()) {
            _ if self.is_empty() => return false,
            (KeyCode::Down, _) => self.perform_steps(1),
            (KeyCode::Up, _) => self.perform_steps(-1),
            (KeyCode::PageDown, _) => self.perform_steps(page),
            (KeyCode::PageUp, _) => self.perform_steps(-page),
            (KeyCode::End, _) => self.perform_steps(isize::MAX),
            (KeyCode::Home, _) => self.perform_steps(isize::MIN),
            (KeyCode::Enter | KeyCode::Char(' '), Some(index)) => self.perform_activate(index),
            _ => return false,
        }
        true
    }
}
