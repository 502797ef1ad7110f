use std::io::{self, BufWriter, Write};

use binding_views::Window;
use crossterm::clipboard::CopyToClipboard;
use crossterm::style::Colored;
use crossterm::terminal::{Clear, ClearType};
use crossterm::{cursor, queue};
use ratatui_core::backend::Backend;
use ratatui_core::buffer::{Buffer, Cell, CellWidth};
use ratatui_core::layout::Rect;
use ratatui_core::style::Color;
use ratatui_crossterm::CrosstermBackend;

use super::modes::Claim;
use crate::screen::Screen;

/// Sends the terminal the cells that have changed.
///
/// ratatui's `Terminal` would believe a size of 0, and panic when dropped after a hang-up.
pub(super) struct Display<'a> {
    claim: &'a Claim,
    /// What the terminal shows, if that is known.
    shown: Option<Buffer>,
}

impl<'a> Display<'a> {
    pub fn open(claim: &'a Claim) -> io::Result<Self> {
        claim.enter(&mut io::stdout().lock())?;
        Ok(Self { claim, shown: None })
    }

    /// Takes the terminal back from a shell, which may have changed its modes and its cells.
    pub fn reopen(&mut self) -> io::Result<()> {
        self.invalidate();
        self.claim.enter_anew(&mut io::stdout().lock())
    }

    /// Makes the next draw send every cell.
    pub fn invalidate(&mut self) {
        self.shown = None;
    }

    pub fn draw(&mut self, screen: &mut Screen, size: Window) -> io::Result<()> {
        let mut next = Buffer::empty(Rect::new(0, 0, size.width, size.height));
        let cursor = screen.draw(&mut next);
        // Under `NO_COLOR`, crossterm turns a change of colour into a reset of all emphasis.
        if Colored::ansi_color_disabled_memoized() {
            next.content
                .iter_mut()
                .for_each(|cell| (cell.fg, cell.bg) = (Color::Reset, Color::Reset));
        }

        // Held throughout, so that another thread's panic cannot change the mode under the draw.
        let mut out = io::stdout().lock();
        let is_intact = !self.claim.enter(&mut out)?;
        let mut out = BufWriter::new(out);
        let shown = match self.shown.take().filter(|shown| is_intact && shown.area == next.area) {
            Some(shown) => shown,
            None => {
                queue!(out, Clear(ClearType::All))?;
                Buffer::empty(next.area)
            }
        };
        CrosstermBackend::new(&mut out).draw(changes(&shown, &next).into_iter())?;
        match cursor {
            Some(at) => queue!(out, cursor::MoveTo(at.x, at.y), cursor::Show)?,
            None => queue!(out, cursor::Hide)?,
        }
        if let Some(copied) = screen.take_copied() {
            queue!(out, CopyToClipboard::to_clipboard_from(copied))?;
        }
        self.shown = Some(next);
        out.flush()
    }
}

/// ratatui blanks the second cell of an emoji such as `❤️` right after it, which shifts the rest of
/// the row where the emoji is two cells wide. Blanking first makes it move the cursor.
fn changes<'b>(shown: &Buffer, next: &'b Buffer) -> Vec<(u16, u16, &'b Cell)> {
    let mut changes = shown.diff(next);
    for index in 1..changes.len() {
        let ((x, y, cell), (later_x, later_y, _)) = (changes[index - 1], changes[index]);
        if later_y == y && later_x > x && later_x - x < cell.cell_width() {
            changes.swap(index - 1, index);
        }
    }
    changes
}
