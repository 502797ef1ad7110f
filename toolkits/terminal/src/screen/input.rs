//! Routes events: to the focused view first, and else to the screen's own keys.

use crossterm::event::{
    Event, KeyCode, KeyEvent, KeyModifiers, MouseButton, MouseEvent, MouseEventKind,
};

use super::Screen;
use super::focus::{Direction, can_focus};
use crate::widgets::{Input, widget};

const ROWS_PER_WHEEL_STEP: isize = 3;

impl Screen {
    /// Acts on `event`, and says whether the screen may have changed. The screen must be settled.
    pub fn handle(&mut self, event: &Event) -> bool {
        match event {
            Event::Key(key) if !key.is_release() => self.press(*key),
            Event::Paste(text) => _ = self.offer(Input::Paste(text)),
            Event::Mouse(mouse) => return self.point(*mouse),
            Event::Resize(..) => self.viewport.follow_focus(),
            _ => return false,
        }
        true
    }

    fn press(&mut self, key: KeyEvent) {
        let key = match (key.code, key.modifiers) {
            (KeyCode::Char('c'), KeyModifiers::CONTROL) => return crate::quit(),
            // A line feed, which is how Enter arrives if it was typed before raw mode began.
            (KeyCode::Char('j'), KeyModifiers::CONTROL) => KeyCode::Enter.into(),
            (KeyCode::Tab, KeyModifiers::SHIFT) => KeyCode::BackTab.into(),
            _ => key,
        };
        if self.offer(Input::Key(key)) {
            return;
        }
        match key.code {
            KeyCode::Tab | KeyCode::Down => self.step(Direction::Next),
            KeyCode::BackTab | KeyCode::Up => self.step(Direction::Previous),
            KeyCode::PageDown => self.viewport.scroll_by(self.viewport.page()),
            KeyCode::PageUp => self.viewport.scroll_by(-self.viewport.page()),
            _ => {}
        }
    }

    fn step(&mut self, direction: Direction) {
        self.focus.step(direction);
        self.viewport.follow_focus();
    }

    fn point(&mut self, mouse: MouseEvent) -> bool {
        match mouse.kind {
            MouseEventKind::Down(MouseButton::Left) => {
                self.click(mouse.column.into(), usize::from(mouse.row) + self.viewport.top());
            }
            MouseEventKind::ScrollDown => self.viewport.scroll_by(ROWS_PER_WHEEL_STEP),
            MouseEventKind::ScrollUp => self.viewport.scroll_by(-ROWS_PER_WHEEL_STEP),
            _ => return false,
        }
        true
    }

    fn click(&mut self, x: usize, y: usize) {
        let Some((view, area)) = self.layout.view_at(x, y) else { return };
        // The view may have left the tree since it was drawn.
        if can_focus(&view) && self.focus.knows(&view) {
            self.focus.set(Some(view));
            self.offer(Input::Click { x: x - area.x });
        }
    }

    /// Gives `input` to the focused view, and says whether it was used.
    fn offer(&mut self, input: Input<'_>) -> bool {
        let Some(view) = self.focus.view() else { return false };
        let used = widget(view).handle(input, &self.focus.state_of(view));
        if used {
            self.viewport.follow_focus();
        }
        used
    }
}
