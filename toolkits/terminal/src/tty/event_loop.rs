use std::io;
use std::time::{Duration, Instant};

use binding_views::{View, Window, window};

use super::diagnostics::HeldDiagnostics;
use super::display::Display;
use super::modes::Claim;
use super::wakeups::{Redraw, Wakeup, Wakeups};
use crate::screen::Screen;

/// A burst of input is drawn at this pace, rather than once for each key.
const DRAW_INTERVAL: Duration = Duration::from_millis(8);

pub(super) fn run(root: View) -> io::Result<()> {
    // These drop in reverse, so that diagnostics are printed on the restored screen.
    let _diagnostics = HeldDiagnostics::start();
    let redraw = Redraw::for_this_thread();
    let claim = Claim::new(redraw.waker())?;
    let mut display = Display::open(&claim)?;
    let mut wakeups = Wakeups::new(redraw)?;

    let mut screen = Screen::new(root);
    let mut next_draw = Instant::now();
    let mut stale = true;
    window().take_quit_request();
    let mut size = measure_window()?;
    screen.settle();

    while !window().take_quit_request() {
        if stale && Instant::now() >= next_draw {
            display.draw(&mut screen, size)?;
            next_draw = Instant::now() + DRAW_INTERVAL;
            stale = false;
        }
        let changed = match wakeups.wait(stale.then_some(next_draw))? {
            Wakeup::Input(event) => {
                if event.is_resize() {
                    // A terminal that shrinks and grows between two draws has lost cells.
                    display.invalidate();
                    size = measure_window()?;
                }
                screen.handle(&event)
            }
            Wakeup::Redraw => true,
            Wakeup::Deadline => false,
        };
        if changed {
            // After every key, since the next may be a Tab to a view that this one enables.
            screen.settle();
            stale = true;
        }
    }
    Ok(())
}

/// Asks the terminal, since a resize event may be out of date by the time that it is read.
fn measure_window() -> io::Result<Window> {
    let size = match crossterm::terminal::size()? {
        // A serial line, or a pseudo-terminal that nobody has given a size.
        (0, _) | (_, 0) => Window::default(),
        (width, height) => Window::sized(width, height),
    };
    window().assign(size);
    Ok(size)
}
