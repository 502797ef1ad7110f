//! The real terminal: all of the crate's I/O.

#[cfg(not(unix))]
mod console;
mod diagnostics;
mod display;
mod event_loop;
mod modes;
#[cfg(not(unix))]
mod sleeper;
#[cfg(unix)]
mod unix;
mod wakeup;

use std::io::{self, BufWriter, ErrorKind, IsTerminal};

use binding::Binding;
use binding_views::{AsView, View, Window, window};

use crate::screen::Screen;
#[cfg(not(unix))]
use console as system;
#[cfg(not(unix))]
pub(crate) use sleeper::Sleeper;
#[cfg(unix)]
use unix as system;
#[cfg(unix)]
pub(crate) use unix::Sleeper;

/// Shows a layout in the terminal, until the user presses Ctrl-C or the program calls
/// [`quit`](crate::quit).
///
/// On Linux, `SIGTERM`, `SIGINT`, `SIGHUP` and `SIGQUIT` make it return `Ok` too, unless the program
/// handles or ignores that signal itself. Ctrl-Z suspends the program, if a shell has started it.
///
/// The terminal is restored when this returns, and before a panic's message is printed. The
/// framework's diagnostics are held back until then, and go to standard error, unless the program
/// has [set a handler](binding::diagnostics::set_handler).
///
/// Where standard output is not a terminal, it prints the whole layout once, as plain text 80
/// cells wide, and returns. A reader that has closed the pipe is not an error.
///
/// # Errors
///
/// If the terminal cannot be read or written, has hung up, or another call is still using it.
pub fn run(binding: impl Binding<Root: AsView>) -> io::Result<()> {
    let root = binding.root().as_view();
    if io::stdout().is_terminal() { event_loop::run(root) } else { print_once(root) }
}

fn print_once(root: View) -> io::Result<()> {
    let size = Window::default();
    window().assign(size);
    binding::frame::run();
    match Screen::print(root, size.width, &mut BufWriter::new(io::stdout().lock())) {
        Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(()),
        result => result,
    }
}
