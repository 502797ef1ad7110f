//! Runs a layout of `binding_views` in a terminal.
//!
//! [`run`] takes over the terminal until the user presses Ctrl-C or the program calls [`quit`].
//! Tests need no terminal: [`render_to_string`] gives the screen as text, and a [`TestTerminal`]
//! also takes keys and clicks.
//!
//! ```no_run
//! use binding::prelude::*;
//! use binding_views::prelude::*;
//!
//! bind! {
//!     struct HelloBinding(name: String);
//!
//!     <Column>
//!         <TextView text={format!("Hello, {}", name)} />
//!         <Button text="Quit" on_click={|| quit()} />
//!     </Column>
//! }
//!
//! fn main() -> std::io::Result<()> {
//!     binding_terminal::run(HelloBinding::inflate("world".to_owned()))
//! }
//! ```

#![forbid(unsafe_code)]

mod editing;
mod headless;
mod screen;
mod text;
mod tty;
mod widgets;

pub use binding_views::quit;
pub use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};
pub use headless::{TestTerminal, render_to_string};
pub use tty::run;

#[cfg(doctest)]
#[doc = include_str!("../../../docs/terminal.md")]
struct Manual;
