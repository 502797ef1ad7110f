//! Turns a program's text into what a terminal can safely show.

mod change;
mod glyph;
mod rows;
mod wrap;

pub(crate) use change::Change;
pub(crate) use glyph::{Glyph, glyphs, shorten, width};
pub(crate) use rows::{LINE_ENDS, Rows, cells};
pub(crate) use wrap::{lines, wrap};
