//! The command line, and the choice of how to show the list.

#![forbid(unsafe_code)]

mod arguments;

use std::error::Error;
use std::io::{self, BufWriter, ErrorKind, IsTerminal, Write};
use std::process::ExitCode;

#[cfg(feature = "window")]
use binding_egui::run as show;
#[cfg(not(feature = "window"))]
use binding_terminal::run as show;
use binding_views::{Window, window};
use etcetera::BaseStrategy;
use reading_list::{App, Places, printable};

use crate::arguments::{Arguments, HELP};

fn main() -> ExitCode {
    let arguments = match Arguments::parse() {
        Ok(arguments) => arguments,
        Err(error) => {
            report(&format!("{error}; try `reading-list --help`"));
            return ExitCode::from(2);
        }
    };
    match run(arguments) {
        Ok(()) => ExitCode::SUCCESS,
        // A reader such as `head` has seen enough.
        Err(error) if is_broken_pipe(&*error) => ExitCode::SUCCESS,
        Err(error) => {
            report(&error.to_string());
            ExitCode::FAILURE
        }
    }
}

fn run(arguments: Arguments) -> Result<(), Box<dyn Error>> {
    if arguments.help {
        return Ok(io::stdout().write_all(HELP.as_bytes())?);
    }
    let folder = etcetera::choose_base_strategy().ok().map(|it| it.data_dir().join("reading-list"));
    let places = Places::new(arguments.file, folder)?;
    let locale = sys_locale::get_locales().collect::<Vec<_>>().join(":");
    // A window is often started from a menu, where there is no terminal either.
    if arguments.print || !(cfg!(feature = "window") || io::stdout().is_terminal()) {
        return reading_list::print(
            &places,
            &locale,
            &mut BufWriter::new(io::stdout().lock()),
            report,
        );
    }
    window().assign(Window::sized(100, 22));
    let app = App::start(places, locale);
    let shown = show(app.layout());
    // First, so that the books are saved even if the screen has failed.
    app.finish(report)?;
    Ok(shown?)
}

fn is_broken_pipe(error: &(dyn Error + 'static)) -> bool {
    error.downcast_ref::<io::Error>().is_some_and(|error| error.kind() == ErrorKind::BrokenPipe)
}

fn report(message: &str) {
    _ = writeln!(io::stderr(), "reading-list: {}", printable(message));
}
