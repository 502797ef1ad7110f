//! Turns a program's text into what a terminal can safely show.

mod glyph;
mod wrap;

pub(crate) use glyph::{Glyph, glyphs, shorten, width};
pub(crate) use wrap::{lines, wrap};
