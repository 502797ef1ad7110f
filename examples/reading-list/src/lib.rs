//! The Reading List: a whole app on the `binding` framework.
//!
//! `file` reads and writes the list, `models` holds all state and behaviour, and `layouts` shows
//! it. [`App`] puts them together, and knows no toolkit.

#![forbid(unsafe_code)]

mod app;
mod book;
mod file;
mod layouts;
mod memory;
mod models;
mod places;
mod print;
mod search;

pub use app::App;
pub use places::Places;
pub use print::{print, printable};

binding::resources!(mod strings = "locales", fallback = "en");
