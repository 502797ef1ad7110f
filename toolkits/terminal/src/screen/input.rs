//! Routes events: to an open list first, then to the focused view, and else to the screen's own keys.

use binding_views::{AsView, window};
use crossterm::event::{Event, KeyCode, KeyEvent, KeyModifiers};

use super::Screen;
use super::focus::Direction;
use super::popup::Reply;
use crate::widgets::{Input, State, widget};

impl Screen {
    /// Acts on `event`, and says whether the screen may have changed. The screen must be settled.
    pub fn handle(&mut self, event: &Event) -> bool {
        match event {
            Event::Key(key) if !key.is_release() => self.press(*key),
            Event::Paste(text) => _ = self.offer(Input::Paste(text)),
            Event::Mouse(mouse) => return self.point(*mouse),
            Event::Resize(..) => self.scrolling.follow_focus(),
            _ => return false,
        }
        true
    }

    fn press(&mut self, key: KeyEvent) {
        let key = match (key.code, key.modifiers) {
            (KeyCode::Char('c'), KeyModifiers::CONTROL) => return window().perform_close(),
            // A line feed, which is how Enter arrives if it was typed before raw mode began.
            (KeyCode::Char('j'), KeyModifiers::CONTROL) => KeyCode::Enter.into(),
            (KeyCode::Tab, KeyModifiers::SHIFT) => KeyCode::BackTab.into(),
            _ => key,
        };
        if let Some(mut popup) = self.popup.take() {
            match popup.press(key) {
                Reply::StayOpen => {
                    self.popup = Some(popup);
                    return;
                }
                Reply::Close if !matches!(key.code, KeyCode::Tab | KeyCode::BackTab) => return,
                Reply::Close => {}
            }
        }
        if self.offer(Input::Key(key)) || self.scroll_focused(key.code) {
            return;
        }
        match key.code {
            KeyCode::Tab | KeyCode::Down => self.step(Direction::Next),
            KeyCode::BackTab | KeyCode::Up => self.step(Direction::Previous),
            KeyCode::PageDown => self.turn_page(1),
            KeyCode::PageUp => self.turn_page(-1),
            KeyCode::Esc => window().perform_back(),
            _ => {}
        }
    }

    fn step(&mut self, direction: Direction) {
        self.focus.step(direction);
        self.scrolling.follow_focus();
    }

    /// Scrolls a view that itself has the focus, and says whether it moved.
    fn scroll_focused(&mut self, key: KeyCode) -> bool {
        let rows = match key {
            KeyCode::Down => 1,
            KeyCode::Up => -1,
            KeyCode::End => isize::MAX,
            KeyCode::Home => isize::MIN,
            _ => return false,
        };
        let viewport = self.focus.view().and_then(|view| self.scrolling.viewport_mut(view));
        viewport.is_some_and(|viewport| viewport.scroll_by(rows))
    }

    /// Pages what is round the focus. Where none of that scrolls, as in a search field above its
    /// results, it pages the first view that does.
    fn turn_page(&mut self, pages: isize) {
        let list = || self.layout.index_of(&self.focus.view()?.enclosing_row()?.0.as_view());
        let focused = self.focused_index().or_else(list);
        let round_focus = self.scrolling.screen_overflows()
            || self.layout.outwards(focused).any(|placed| placed.overflows());
        let first = || self.layout.views.iter().position(|placed| placed.overflows());
        let start = if round_focus { focused.or_else(first) } else { first() };
        self.scrolling.scroll(self.layout.outwards(start), |page| pages * page);
    }

    /// Gives `input` to the focused view, and says whether it was used.
    pub(super) fn offer(&mut self, input: Input<'_>) -> bool {
        let Some(view) = self.focus.view().filter(|_| self.popup.is_none()) else { return false };
        let placed = self.focused_index().map(|index| &self.layout.views[index]);
        let content = placed.map(|placed| placed.content).unwrap_or_default();
        let (widget, state) = (widget(view), State { content, ..self.focus.state_of(view) });
        self.popup = widget.popup(input);
        let used = self.popup.is_some() || widget.handle(input, &state);
        if used {
            self.scrolling.follow_focus();
        }
        used
    }
}
