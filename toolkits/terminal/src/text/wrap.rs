use std::borrow::Cow;

use unicode_linebreak::linebreaks;

use super::{glyphs, shorten};

/// Splits `text` at its line endings. Empty text is one line.
pub(crate) fn lines(text: &str) -> impl Iterator<Item = &str> {
    let empty = text.is_empty().then_some("");
    text.lines().flat_map(|line| line.split(['\u{2028}', '\u{2029}'])).chain(empty)
}

/// Splits `text` into rows of at most `width` cells: between words, or else between graphemes.
///
/// A row may overhang by trailing spaces, or by one glyph that is wider than `width`. If there are
/// more than `max_rows`, the last that stays is filled, and ends in `…`.
pub(crate) fn wrap(text: &str, width: usize, max_rows: Option<u16>) -> Vec<Cow<'_, str>> {
    let mut rows = Vec::new();
    for line in lines(text) {
        wrap_line(line, width, &mut rows);
    }
    let max_rows = max_rows.map_or(usize::MAX, usize::from);
    let cut = (rows.len() > max_rows).then(|| {
        let start = rows[max_rows - 1].as_ptr().addr() - text.as_ptr().addr();
        let rest = lines(&text[start..]).next().unwrap_or_default().trim_end_matches(' ');
        rows.truncate(max_rows - 1);
        shorten(&format!("{rest}…"), width).into_owned().into()
    });
    rows.into_iter().map(Cow::from).chain(cut).collect()
}

fn wrap_line<'a>(line: &'a str, width: usize, rows: &mut Vec<&'a str>) {
    let mut breaks = linebreaks(line).map(|(offset, _)| offset).peekable();
    let (mut row_start, mut row_width) = (0, 0);
    let (mut word_start, mut word_width) = (0, 0);

    for glyph in glyphs(line) {
        while breaks.next_if(|offset| *offset < glyph.offset).is_some() {}
        if breaks.peek() == Some(&glyph.offset) {
            (word_start, word_width) = (glyph.offset, 0);
        }
        let takes_room = glyph.symbol() != " " && glyph.width() > 0;
        while takes_room && row_width > 0 && row_width + glyph.width() > width {
            if word_start == row_start {
                (word_start, word_width) = (glyph.offset, 0);
            }
            rows.push(&line[row_start..word_start]);
            (row_start, row_width) = (word_start, word_width);
        }
        row_width += glyph.width();
        word_width += glyph.width();
    }
    rows.push(&line[row_start..]);
}
