//! A layout inside a ratatui app, which keeps its own terminal and its own loop.

mod events;
mod sleeping;
mod wakers;

use std::fmt;

use binding::Binding;
use binding_views::input::Direction;
use binding_views::{AsView, View, Window, quit, window};
use crossterm::event::Event;
use ratatui_core::buffer::Buffer;
use ratatui_core::layout::{Position, Rect};
use ratatui_core::widgets::Widget;

use crate::screen::Screen;
use crate::tty::Sleeper;
pub use events::EventUse;
use wakers::Wakers;

/// A layout inside a ratatui app. Keep it with the app's state, render `&mut panel` as a widget, and give it
/// [events](Self::handle_event).
///
/// While one lives, this thread's pending frames, posts and tasks wake the app: see [`poll`](Self::poll),
/// [`set_waker`](Self::set_waker) and [`woken`](Self::woken).
///
/// ```
/// use binding::prelude::*;
/// use binding_terminal::{KeyCode, Panel, crossterm::event::Event};
/// use binding_views::prelude::*;
/// use ratatui_core::{buffer::Buffer, layout::Rect, widgets::Widget};
///
/// bind! {
///     struct GiftBinding();
///
///     <CheckBox text="Gift" />
/// }
///
/// let mut panel = Panel::new(GiftBinding::inflate());
/// panel.request_focus();
/// assert!(panel.handle_event(&Event::Key(KeyCode::Enter.into())).is_used());
///
/// let mut buffer = Buffer::empty(Rect::new(0, 0, 20, 3));
/// panel.render(Rect::new(5, 1, 10, 1), &mut buffer);
/// assert_eq!(buffer[(6, 1)].symbol(), "x");
/// ```
#[must_use = "a panel draws nothing until it is rendered"]
pub struct Panel<B> {
    binding: B,
    screen: Screen,
    /// Where it was last rendered.
    area: Option<Rect>,
    cursor: Option<Position>,
    /// Whether a mouse button that went down inside is still down.
    is_held: bool,
    wakers: Wakers,
    sleeper: Option<Sleeper>,
}

impl<B: Binding<Root: AsView>> Panel<B> {
    /// Takes on a layout. The app has the keyboard at first, unless a view asks for the focus.
    pub fn new(binding: B) -> Self {
        let mut screen = Screen::new(binding.root().as_view());
        screen.focus_mut().set_active(false);
        screen.focus_mut().set_wraps(false);
        let wakers = Wakers::install();
        Self { binding, screen, area: None, cursor: None, is_held: false, wakers, sleeper: None }
    }

    /// The layout.
    pub fn binding(&self) -> &B {
        &self.binding
    }

    /// Gives the layout the keyboard, as a click within it does. The focus is where it was last.
    pub fn request_focus(&mut self) {
        self.change_focus(|screen| screen.focus_mut().set_active(true));
    }

    /// Gives the layout the keyboard as Tab does: at its first view, or with [`Direction::Previous`] at its last.
    pub fn enter(&mut self, direction: Direction) {
        self.change_focus(|screen| {
            screen.focus_mut().set_active(true);
            screen.focus_mut().enter(direction);
        });
    }

    /// Takes the keyboard back. A field commits its edit, and an open list closes.
    pub fn clear_focus(&mut self) {
        self.change_focus(|screen| screen.focus_mut().set_active(false));
    }

    /// Whether the layout has the keyboard. A click and a view's request for the focus change that too.
    pub fn has_focus(&self) -> bool {
        self.screen.focus().is_active()
    }

    /// The view that has the focus.
    pub fn focused(&self) -> Option<View> {
        self.screen.focused().cloned()
    }

    /// Sets whether Tab goes round within the panel. At first it does not, but [leaves](EventUse::Leaves).
    pub fn set_wraps(&mut self, wraps: bool) {
        self.screen.focus_mut().set_wraps(wraps);
    }

    /// Where the last rendering wants the terminal's cursor, for `Frame::set_cursor_position`.
    pub fn cursor_position(&self) -> Option<Position> {
        self.cursor.filter(|_| self.has_focus())
    }

    /// What the user has cut or copied in a field since this was last called, for the app to put on the clipboard.
    pub fn take_copied(&mut self) -> Option<String> {
        self.screen.take_copied().map(str::to_owned)
    }

    fn change_focus(&mut self, change: impl FnOnce(&mut Screen)) {
        self.settle();
        let before = self.focused();
        change(&mut self.screen);
        if self.focused() != before {
            self.screen.reveal_focus();
            self.settle();
            self.wakers.alarm().ring();
        }
    }

    /// Runs any pending frame, with the window at this panel's size.
    fn settle(&mut self) {
        if let Some(Rect { width, height, .. }) = self.area {
            // Panels of different sizes would otherwise wake each other without end.
            self.wakers.muted(|| window().assign(Window::sized(width, height)));
        }
        self.heeding_quit(Screen::settle);
    }

    /// Does something that may run the layout's listeners or tasks.
    fn heeding_quit<R>(&mut self, act: impl FnOnce(&mut Screen) -> R) -> R {
        let had_quit = is_quitting();
        let result = act(&mut self.screen);
        // The app may be about to sleep, and would not look until its next event.
        if is_quitting() && !had_quit {
            self.wakers.alarm().ring();
        }
        result
    }
}

/// Leaves the request for the app to take.
fn is_quitting() -> bool {
    window().take_quit_request().then(quit).is_some()
}

/// Runs any pending frame, and draws over every cell of `area` that the buffer has.
impl<B: Binding<Root: AsView>> Widget for &mut Panel<B> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let area = area.intersection(buffer.area);
        if self.area.replace(area).is_some_and(|last| last.as_size() != area.as_size()) {
            self.screen.handle(&Event::Resize(area.width, area.height));
        }
        self.wakers.note_render();
        self.settle();

        let mut own = Buffer::empty(Rect::new(0, 0, area.width, area.height));
        let cursor = self.heeding_quit(|screen| screen.draw(&mut own));
        self.cursor = cursor.map(|at| Position::new(area.x + at.x, area.y + at.y));
        for (position, cell) in area.positions().zip(own.content) {
            buffer[position] = cell;
        }
    }
}

impl<B> fmt::Debug for Panel<B> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Panel").field("area", &self.area).finish_non_exhaustive()
    }
}
