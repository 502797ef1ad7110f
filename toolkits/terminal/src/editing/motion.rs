//! Where the cursor goes in a text, whatever its rows. Offsets are in bytes, and between graphemes.

use std::ops::Range;

use tui_input::{Input, InputRequest};
use unicode_segmentation::{GraphemeCursor, UnicodeSegmentation};

use super::command::Way;
use crate::text::LINE_ENDS;

pub(super) fn is_boundary(text: &str, at: usize) -> bool {
    text.is_char_boundary(at)
        && GraphemeCursor::new(at, text.len(), true).is_boundary(text, 0) == Ok(true)
}

pub(super) fn by_grapheme(text: &str, at: usize, way: Way) -> usize {
    match way {
        Way::Back => at - text[..at].graphemes(true).next_back().map_or(0, str::len),
        Way::Forward => at + text[at..].graphemes(true).next().map_or(0, str::len),
    }
}

pub(super) fn end_of(range: Range<usize>, way: Way) -> usize {
    if way == Way::Back { range.start } else { range.end }
}

/// The line round `at`, without its ending.
pub(super) fn line_at(text: &str, at: usize) -> Range<usize> {
    let start = text[..at].rmatch_indices(LINE_ENDS).next().map_or(0, |(at, end)| at + end.len());
    let end = text[at..].find(LINE_ENDS).map_or(text.len(), |length| at + length);
    let is_crlf = text[at..end].ends_with('\r') && text[end..].starts_with('\n');
    start..end - usize::from(is_crlf)
}

/// The start of the word before or after `at`, or else that end of its `line`. From there it crosses the line break.
pub(super) fn by_word(text: &str, line: Range<usize>, at: usize, way: Way) -> usize {
    if at == end_of(line.clone(), way) {
        return by_grapheme(text, at, way);
    }
    let mut input =
        Input::from(&text[line.clone()]).with_cursor(text[line.start..at].chars().count());
    input.handle(if way == Way::Back {
        InputRequest::GoToPrevWord
    } else {
        InputRequest::GoToNextWord
    });
    line.start + input.value().chars().take(input.cursor()).map(char::len_utf8).sum::<usize>()
}

/// The word, the run of spaces or the mark that is at `at`, or that ends its `line` there.
pub(super) fn word_at(text: &str, line: Range<usize>, at: usize) -> Range<usize> {
    let words = text[line.clone()].split_word_bound_indices();
    let ranges = words.map(|(start, word)| line.start + start..line.start + start + word.len());
    ranges.take_while(|range| range.start <= at).last().unwrap_or(at..at)
}
