use std::io;
use std::sync::Arc;
use std::time::{Duration, Instant};

use binding_signals::Watch;
use binding_views::{View, Window, window};
use crossterm::event::Event;

use super::diagnostics::HeldDiagnostics;
use super::display::Display;
use super::modes::{self, Claim};
use super::system::{Redraw, Wakeups};
use super::wakeup::Wakeup;
use crate::screen::Screen;

/// A burst of input is drawn at this pace, rather than once for each key.
const DRAW_INTERVAL: Duration = Duration::from_millis(8);

pub(super) fn run(root: View) -> io::Result<()> {
    // These drop in reverse, so that the terminal is restored before a signal can kill the process
    // and before diagnostics are printed.
    let _diagnostics = HeldDiagnostics::start();
    let redraw = Redraw::new()?;
    let signals = Watch::for_terminal(redraw.clone().into(), modes::leave)?;
    let claim = Claim::new(redraw.clone().into())?;
    signals.conclude(serve(root, &claim, redraw, &signals))
}

fn serve(root: View, claim: &Claim, redraw: Arc<Redraw>, signals: &Watch) -> io::Result<()> {
    let mut display = Display::open(claim)?;
    let mut wakeups = Wakeups::new(redraw)?;

    let mut screen = Screen::new(root);
    let mut next_draw = Instant::now();
    let mut stale = true;
    window().take_quit_request();
    let mut size = measure_window()?;
    screen.settle();

    while !window().take_quit_request() && !signals.wants_end() {
        if signals.suspend_if_asked() {
            wakeups.note_suspension();
        }
        if stale && Instant::now() >= next_draw && wakeups.may_draw() {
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
            Wakeup::Resumed => {
                display.reopen()?;
                // Only the job in the foreground is told of a resize.
                size = measure_window()?;
                screen.handle(&Event::Resize(size.width, size.height))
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
