//! Where a text field's cursor may be: a byte offset on a boundary between graphemes.

use binding::toolkit::carry_cursor;
use unicode_segmentation::{GraphemeCursor, UnicodeSegmentation};

/// The first boundary at or after `offset`.
pub(super) fn snap(text: &str, offset: usize) -> usize {
    // This looks only at what is near, since the text may be long.
    let is_boundary = |at: &usize| {
        text.is_char_boundary(*at)
            && GraphemeCursor::new(*at, text.len(), true).is_boundary(text, 0) == Ok(true)
    };
    (offset..text.len()).find(is_boundary).unwrap_or(text.len())
}

/// Where the cursor belongs once the program has replaced `old` with `new`.
///
/// Where the two are unrelated, it keeps its distance from the start.
pub(super) fn carry_over(old: &str, cursor: usize, new: &str, before_edit: Option<usize>) -> usize {
    match carry_cursor(old, cursor, new, before_edit) {
        Some(carried) => snap(new, carried),
        None => boundaries(new).nth(old[..cursor].graphemes(true).count()).unwrap_or(new.len()),
    }
}

fn boundaries(text: &str) -> impl Iterator<Item = usize> {
    text.grapheme_indices(true).map(|(offset, _)| offset)
}
