use std::borrow::Cow;

use ratatui_core::buffer::CellWidth;
use unicode_segmentation::UnicodeSegmentation;

/// A grapheme as it is shown. Only glyphs are painted, and none holds a control character.
#[derive(Clone, Copy)]
pub(crate) struct Glyph<'a> {
    /// Where the grapheme starts in its text, in bytes.
    pub offset: usize,
    symbol: &'a str,
    width: usize,
}

impl<'a> Glyph<'a> {
    fn new(offset: usize, grapheme: &'a str) -> Self {
        let symbol = match grapheme {
            _ if grapheme.contains(is_bidi_control) => "",
            "\t" | "\n" | "\r\n" | "\u{2028}" | "\u{2029}" => " ",
            _ if grapheme.contains(char::is_control) => "\u{fffd}",
            _ => grapheme,
        };
        Self { offset, symbol, width: symbol.cell_width().into() }
    }

    /// The stand-in for this glyph in a secret.
    pub fn masked(self) -> Self {
        Self { symbol: "•", width: 1, ..self }
    }

    pub fn symbol(self) -> &'a str {
        self.symbol
    }

    /// In cells. A glyph of no width is not painted.
    pub fn width(self) -> usize {
        self.width
    }
}

/// These could reorder the rest of the row. Honest text has them too, so they leave no mark.
fn is_bidi_control(c: char) -> bool {
    matches!(c, '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

/// The glyphs of `text` on one line.
pub(crate) fn glyphs(text: &str) -> impl Iterator<Item = Glyph<'_>> {
    text.grapheme_indices(true).map(|(offset, grapheme)| Glyph::new(offset, grapheme))
}

/// The cells that `text` takes on one line.
pub(crate) fn width(text: &str) -> usize {
    glyphs(text).map(Glyph::width).sum()
}

/// `text` in at most `room` cells, with `…` in place of an end that does not fit.
pub(crate) fn shorten(text: &str, room: usize) -> Cow<'_, str> {
    if width(text) <= room {
        return text.into();
    }
    let Some(room) = room.checked_sub(1) else { return "".into() };
    let mut used = 0;
    let cut = glyphs(text).find(|glyph| {
        used += glyph.width();
        used > room
    });
    format!("{}…", &text[..cut.map_or(text.len(), |glyph| glyph.offset)]).into()
}
