//! Which of the app's events are a panel's.

use binding::Binding;
use binding_views::input::Direction;
use binding_views::{AsView, View};
use crossterm::event::{Event, MouseEvent, MouseEventKind};
use ratatui_core::layout::Position;

use super::Panel;
use crate::screen::Reply;

/// What became of an event that the app gave to [`Panel::handle_event`].
///
/// ```
/// use binding::prelude::*;
/// use binding_terminal::{EventUse, KeyCode, Panel, crossterm::event::Event};
/// use binding_views::{Button, input::Direction};
///
/// bind! {
///     struct SendBinding();
///
///     <Button text="Send" />
/// }
///
/// let mut panel = Panel::new(SendBinding::inflate());
/// panel.request_focus();
/// let mut press = |key: KeyCode| panel.handle_event(&Event::Key(key.into()));
/// assert_eq!(press(KeyCode::Enter), EventUse::Used);
/// assert_eq!(press(KeyCode::Esc), EventUse::Unused);
/// assert_eq!(press(KeyCode::Tab), EventUse::Leaves(Direction::Next));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum EventUse {
    /// The layout has taken it.
    Used,
    /// It is the app's.
    Unused,
    /// It is a Tab past the last view, or a Shift-Tab past the first, and is the app's. The panel keeps the
    /// keyboard until the app [takes it](Panel::clear_focus).
    Leaves(Direction),
}

impl EventUse {
    /// Whether the layout has taken the event.
    pub fn is_used(self) -> bool {
        self == Self::Used
    }

    fn of(is_used: bool) -> Self {
        if is_used { Self::Used } else { Self::Unused }
    }
}

impl<B: Binding<Root: AsView>> Panel<B> {
    /// Offers the layout an event. The panel [needs rendering](Self::needs_render) if that has changed it.
    ///
    /// Keys and pastes count only while it [has the keyboard](Self::has_focus). The mouse counts within the
    /// area that was last rendered, and anywhere during a drag that began there. A click elsewhere is not used,
    /// but takes the keyboard from the panel.
    pub fn handle_event(&mut self, event: &Event) -> EventUse {
        self.settle();
        let (outcome, has_changed) = match event {
            Event::Key(key) if self.has_focus() => match self.screen.offer_key(*key) {
                Reply::Used => (EventUse::Used, true),
                Reply::Unused => (EventUse::Unused, false),
                Reply::Leaves(direction) => (EventUse::Leaves(direction), false),
            },
            Event::Paste(text) => {
                let is_used = self.screen.paste(text);
                (EventUse::of(is_used), is_used)
            }
            Event::Mouse(mouse) => self.point(*mouse),
            Event::FocusLost => {
                self.focused().iter().for_each(View::perform_leave);
                (EventUse::Unused, false)
            }
            _ => (EventUse::Unused, false),
        };
        self.settle();
        if has_changed && !self.needs_render() {
            self.wakers.alarm().ring();
        }
        outcome
    }

    /// Also says whether the panel may look different.
    fn point(&mut self, mouse: MouseEvent) -> (EventUse, bool) {
        let area = self.area.unwrap_or_default();
        let is_inside = area.contains(Position::new(mouse.column, mouse.row));
        let is_ours = match mouse.kind {
            MouseEventKind::Down(_) => {
                self.is_held = is_inside;
                is_inside
            }
            MouseEventKind::Drag(_) => self.is_held,
            MouseEventKind::Up(_) => std::mem::take(&mut self.is_held),
            _ => is_inside,
        };
        let is_press = matches!(mouse.kind, MouseEventKind::Down(_));
        if !is_ours {
            if is_press {
                self.clear_focus();
            }
            return (EventUse::Unused, self.screen.end_hover());
        }
        let (column, row) = (mouse.column.saturating_sub(area.x), mouse.row.saturating_sub(area.y));
        let has_changed = self.screen.handle(&Event::Mouse(MouseEvent { column, row, ..mouse }));
        // This comes second, so that only the view that was clicked hears of the focus.
        if is_press {
            self.screen.focus_mut().set_active(true);
        }
        (EventUse::Used, has_changed || is_press)
    }
}
