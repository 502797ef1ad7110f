use std::io::{self, BufWriter, Stdout};
use std::mem;

use crossterm::execute;
use crossterm::terminal::{Clear, ClearType};
use ratatui_core::terminal::Terminal;
use ratatui_crossterm::CrosstermBackend;

use super::modes::Claim;
use crate::screen::Screen;

type Output = Terminal<CrosstermBackend<BufWriter<Stdout>>>;

/// Sends the terminal the cells that have changed.
pub(super) struct Display<'a> {
    claim: &'a Claim,
    output: Output,
    /// Set when the terminal may not show what `output` last sent.
    damaged: bool,
}

impl<'a> Display<'a> {
    pub fn open(claim: &'a Claim) -> io::Result<Self> {
        claim.enter(&mut io::stdout().lock())?;
        Ok(Self { claim, output: blank_output()?, damaged: true })
    }

    /// Makes the next draw send every cell.
    pub fn invalidate(&mut self) {
        self.damaged = true;
    }

    pub fn draw(&mut self, screen: &mut Screen) -> io::Result<()> {
        // Held throughout, so that another thread's panic cannot change the mode under the draw.
        let mut out = io::stdout().lock();
        if self.claim.enter(&mut out)? | mem::take(&mut self.damaged) {
            execute!(out, Clear(ClearType::All))?;
            self.output = blank_output()?;
        }
        self.output.draw(|frame| {
            if let Some(cursor) = screen.draw(frame.buffer_mut()) {
                frame.set_cursor_position(cursor);
            }
        })?;
        Ok(())
    }
}

fn blank_output() -> io::Result<Output> {
    Terminal::new(CrosstermBackend::new(BufWriter::new(io::stdout())))
}
