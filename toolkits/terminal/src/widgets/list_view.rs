use binding_views::ListView;
use crossterm::event::KeyCode;

use super::{Input, State, Widget};
use crate::screen::Canvas;

impl Widget for ListView {
    fn paint(&self, canvas: &mut Canvas<'_>, state: &mut State) {
        // There is no highlight to show the focus.
        if state.focused && self.selected_index().is_none() {
            canvas.set_cursor(0, 0);
        }
    }

    fn handle(&self, input: Input<'_>, _: &State) -> bool {
        let Input::Key(key) = input else { return false };
        match (key.code, self.selected_index()) {
            _ if self.is_empty() => return false,
            (KeyCode::Down, _) => self.perform_steps(1),
            (KeyCode::Up, _) => self.perform_steps(-1),
            (KeyCode::PageDown, _) => self.perform_pages(1),
            (KeyCode::PageUp, _) => self.perform_pages(-1),
            (KeyCode::End, _) => self.perform_steps(isize::MAX),
            (KeyCode::Home, _) => self.perform_steps(isize::MIN),
            (KeyCode::Enter | KeyCode::Char(' '), Some(index)) => self.perform_activate(index),
            _ => return false,
        }
        true
    }
}
