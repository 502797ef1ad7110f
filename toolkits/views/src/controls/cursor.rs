//! Where a text field's cursor may be: a byte offset on a boundary between graphemes.

use unicode_segmentation::UnicodeSegmentation;

/// The first boundary at or after `offset`.
pub(super) fn snap(text: &str, offset: usize) -> usize {
    if offset >= text.len() {
        return text.len();
    }
    boundaries(text).find(|boundary| *boundary >= offset).unwrap_or(text.len())
}

/// Where the cursor belongs once the program has replaced `old` with `new`.
///
/// A model that rejects or reformats what was just typed leaves the rest of the text alone, so the
/// cursor stays in front of that rest. Failing that, it keeps its distance from the start.
pub(super) fn carry_over(old: &str, cursor: usize, new: &str) -> usize {
    let (before, after) = old.split_at(cursor);
    match new.strip_suffix(after) {
        Some(start) => snap(new, start.len()),
        None => boundaries(new).nth(before.graphemes(true).count()).unwrap_or(new.len()),
    }
}

fn boundaries(text: &str) -> impl Iterator<Item = usize> {
    text.grapheme_indices(true).map(|(offset, _)| offset)
}
