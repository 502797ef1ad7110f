//! The screen with no terminal behind it.

use std::fmt;
use std::marker::PhantomData;

use binding::Binding;
use binding_views::{AsView, Window, window};
use crossterm::event::{
    Event, KeyCode, KeyEvent, KeyModifiers, MouseButton, MouseEvent, MouseEventKind,
};
use ratatui_core::buffer::Buffer;
use ratatui_core::layout::{Position, Rect};

use crate::screen::{Screen, rows_of};
use crate::text;

/// Runs any pending frame, and gives what a terminal of that size would first show.
///
/// Rows are joined by `\n`. Spaces at the end of a row and blank rows at the bottom are left out.
pub fn render_to_string(binding: &impl Binding<Root: AsView>, width: u16, height: u16) -> String {
    TestTerminal::new(binding, width, height).text()
}

/// A terminal in memory, for tests that use a layout by keyboard and mouse.
///
/// It shares all but the I/O with [`run`](crate::run). Each method first runs any pending frame and
/// draws, so it sees the changes that a test has made to models.
///
/// ```
/// use binding::prelude::*;
/// use binding_terminal::{KeyCode, TestTerminal};
/// use binding_views::prelude::*;
///
/// bind! {
///     struct OrderBinding();
///
///     <Column>
///         <EditText hint="Name" />
///         <CheckBox text="Gift" />
///     </Column>
/// }
///
/// let binding = OrderBinding::inflate();
/// let mut terminal = TestTerminal::new(&binding, 20, 5);
/// terminal.type_text("Ada").press(KeyCode::Tab).press(KeyCode::Enter);
/// assert_eq!(terminal.text(), "Ada\n[x] Gift");
/// ```
pub struct TestTerminal<'a> {
    screen: Screen,
    buffer: Buffer,
    has_quit: bool,
    /// The views outlive their binding, but nothing would update them.
    binding: PhantomData<&'a ()>,
}

impl<'a> TestTerminal<'a> {
    /// Shows a layout on a screen of that many cells.
    pub fn new(binding: &'a impl Binding<Root: AsView>, width: u16, height: u16) -> Self {
        Self::with_root(binding.root(), width, height)
    }

    /// Shows a view and all within it, whether or not a layout built them.
    pub fn with_root(root: &'a (impl AsView + ?Sized), width: u16, height: u16) -> Self {
        window().assign(Window::sized(width, height));
        window().take_quit_request();
        Self {
            screen: Screen::new(root.as_view()),
            buffer: Buffer::empty(Rect::new(0, 0, width, height)),
            has_quit: false,
            binding: PhantomData,
        }
    }

    /// Presses a key: a [`KeyCode`], or a [`KeyEvent`] for one with modifiers.
    pub fn press(&mut self, key: impl Into<KeyEvent>) -> &mut Self {
        self.send(&Event::Key(key.into()))
    }

    /// Presses a key for each character. `\t` is Tab, and `\n` is Enter.
    pub fn type_text(&mut self, text: &str) -> &mut Self {
        for c in text.chars() {
            self.press(match c {
                '\t' => KeyCode::Tab,
                '\n' => KeyCode::Enter,
                _ => KeyCode::Char(c),
            });
        }
        self
    }

    /// Pastes text into the focused view.
    pub fn paste(&mut self, text: &str) -> &mut Self {
        self.send(&Event::Paste(text.to_owned()))
    }

    /// Clicks a cell. The top left one is 0, 0.
    pub fn click(&mut self, column: u16, row: u16) -> &mut Self {
        self.drag((column, row), (column, row))
    }

    /// Clicks the cell that [`find`](Self::find) gives for `text`.
    ///
    /// # Panics
    ///
    /// If the text is not on the screen, which the message then shows.
    #[track_caller]
    pub fn click_text(&mut self, text: &str) -> &mut Self {
        let Some((column, row)) = self.find(text) else {
            panic!("{text:?} is not on the screen:\n{}", self.text());
        };
        self.click(column, row)
    }

    /// Presses the mouse button on one cell, and lets go of it on another. Each is a column and a row.
    pub fn drag(&mut self, from: (u16, u16), to: (u16, u16)) -> &mut Self {
        self.point(MouseEventKind::Down(MouseButton::Left), from);
        if from != to {
            self.point(MouseEventKind::Drag(MouseButton::Left), to);
        }
        self.point(MouseEventKind::Up(MouseButton::Left), to)
    }

    /// Clicks a cell with the other button.
    pub fn secondary_click(&mut self, column: u16, row: u16) -> &mut Self {
        self.point(MouseEventKind::Down(MouseButton::Right), (column, row))
    }

    /// Moves the pointer to a cell.
    pub fn hover(&mut self, column: u16, row: u16) -> &mut Self {
        self.point(MouseEventKind::Moved, (column, row))
    }

    /// Turns the wheel over a cell: down by that many `notches`, or up if it is negative.
    pub fn wheel(&mut self, column: u16, row: u16, notches: i32) -> &mut Self {
        let kind = if notches < 0 { MouseEventKind::ScrollUp } else { MouseEventKind::ScrollDown };
        for _ in 0..notches.unsigned_abs() {
            self.point(kind, (column, row));
        }
        self
    }

    /// Changes the size of the screen.
    pub fn resize(&mut self, width: u16, height: u16) -> &mut Self {
        self.send(&Event::Resize(width, height));
        self.buffer.resize(Rect::new(0, 0, width, height));
        self.refresh();
        self
    }

    /// The screen, in the form that [`render_to_string`] gives.
    pub fn text(&mut self) -> String {
        self.refresh();
        rows_of(&self.buffer).collect::<Vec<_>>().join("\n").trim_end_matches('\n').to_owned()
    }

    /// The column and row at which `text` first starts, in reading order. It must be within one row.
    pub fn find(&mut self, text: &str) -> Option<(u16, u16)> {
        self.refresh();
        rows_of(&self.buffer).zip(0..).find_map(|(shown, row)| {
            Some((text::width(&shown[..shown.find(text)?]).try_into().ok()?, row))
        })
    }

    /// The column and row of the cursor, if it is shown.
    pub fn cursor(&mut self) -> Option<(u16, u16)> {
        self.refresh().map(Into::into)
    }

    /// Whether `view` has the focus.
    pub fn is_focused(&mut self, view: &impl AsView) -> bool {
        self.refresh();
        self.screen.focused() == Some(&view.as_view())
    }

    /// Whether any input, post or task so far would have ended [`run`](crate::run).
    pub fn has_quit(&mut self) -> bool {
        self.refresh();
        self.has_quit
    }

    fn point(&mut self, kind: MouseEventKind, (column, row): (u16, u16)) -> &mut Self {
        self.send(&Event::Mouse(MouseEvent { kind, column, row, modifiers: KeyModifiers::NONE }))
    }

    fn send(&mut self, event: &Event) -> &mut Self {
        self.refresh();
        self.screen.handle(event);
        self.settle();
        self
    }

    fn settle(&mut self) {
        self.screen.settle();
        self.has_quit |= window().take_quit_request();
    }

    fn refresh(&mut self) -> Option<Position> {
        let Rect { width, height, .. } = self.buffer.area;
        window().assign(Window::sized(width, height));
        let mut cursor = None;
        // A draw that scrolls may change what a layout shows, for which a terminal would draw again.
        for _ in 0..binding::frame::MAX_ROUNDS {
            self.settle();
            self.buffer.reset();
            cursor = self.screen.draw(&mut self.buffer);
            if !self.screen.has_scrolled {
                break;
            }
        }
        cursor
    }
}

impl fmt::Debug for TestTerminal<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("TestTerminal").field("area", &self.buffer.area).finish_non_exhaustive()
    }
}

#[cfg(test)]
impl TestTerminal<'_> {
    pub(crate) fn cell(&mut self, column: u16, row: u16) -> ratatui_core::buffer::Cell {
        self.refresh();
        self.buffer[(column, row)].clone()
    }
}
