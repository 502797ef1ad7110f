//! The rows into which a text area wraps. Unlike a label's, they have a place for the cursor at each offset.

use std::ops::Range;

use unicode_linebreak::linebreaks;

use super::{Change, Glyph, glyphs};

const TAB_WIDTH: usize = 4;

/// What ends a line. A `\r` before a `\n` is part of that ending.
pub(crate) const LINE_ENDS: [char; 3] = ['\n', '\u{2028}', '\u{2029}'];

/// The rows of one text at one width. There is at least one.
pub(crate) struct Rows {
    width: usize,
    /// Each leaves out the line ending or the space at which it breaks, so its end is the cursor's last place in it.
    ranges: Vec<Range<usize>>,
}

impl Rows {
    pub fn new(text: &str, width: usize) -> Self {
        Self { width, ranges: rows_from(text, 0, width).collect() }
    }

    pub fn width(&self) -> usize {
        self.width
    }

    pub fn count(&self) -> usize {
        self.ranges.len()
    }

    pub fn range(&self, row: usize) -> Range<usize> {
        self.ranges[row].clone()
    }

    /// The last row that starts at or before `offset`.
    pub fn row_at(&self, offset: usize) -> usize {
        self.ranges.partition_point(|range| range.start <= offset) - 1
    }

    /// Catches up with a `change` that gave `text`. It wraps only until the rows fall as they did before.
    pub fn update(&mut self, text: &str, change: &Change) {
        // A row's end depends on the word that did not fit, which may reach through the next row into the third.
        let first = self.row_at(change.old.start).saturating_sub(3);
        let old = self.ranges.split_off(first);
        let moved = |offset: usize| offset - change.old.end + change.new.end;
        let after = old.iter().skip_while(|range| range.start < change.old.end);
        let mut kept = after.map(|range| moved(range.start)..moved(range.end)).peekable();
        for range in rows_from(text, old[0].start, self.width) {
            while kept.next_if(|kept| kept.start < range.start).is_some() {}
            if kept.peek().is_some_and(|kept| kept.start == range.start) {
                return self.ranges.extend(kept);
            }
            self.ranges.push(range);
        }
    }
}

/// The glyphs of one row, each with the columns that it takes.
pub(crate) fn cells(row: &str) -> impl Iterator<Item = (Range<usize>, Glyph<'_>)> {
    glyphs(row).scan(0, |next, glyph| {
        let start = *next;
        *next += if row[glyph.offset..].starts_with('\t') { TAB_WIDTH } else { glyph.width() };
        Some((start..*next, glyph))
    })
}

fn rows_from(text: &str, start: usize, width: usize) -> impl Iterator<Item = Range<usize>> {
    let mut next = Some(start);
    std::iter::from_fn(move || {
        let start = next?;
        let (end, following) = first_row(&text[start..], width);
        next = following.map(|offset| start + offset);
        Some(start..start + end)
    })
}

/// Where the first row of `text` ends, and where any next one starts.
fn first_row(text: &str, width: usize) -> (usize, Option<usize>) {
    let stop = fitting(text, width);
    let rest = &text[stop..];
    let after = stop + glyphs(rest).nth(1).map_or(rest.len(), |glyph| glyph.offset);
    match &text[stop..after] {
        "" => return (stop, None),
        glyph if glyph == " " || glyph.ends_with(LINE_ENDS) => return (stop, Some(after)),
        _ => {}
    }
    let fits = &text[..stop];
    let is_boundary =
        |at: &usize| fits.is_ascii() || *at == stop || glyphs(fits).any(|it| it.offset == *at);
    let breaks: Vec<_> =
        linebreaks(&text[..after]).map(|(at, _)| at).filter(|at| *at <= stop).collect();
    let next = breaks.into_iter().rfind(is_boundary).unwrap_or(stop);
    let ends_in_space = text[..next].ends_with(' ') && is_boundary(&(next - 1));
    (next - usize::from(ends_in_space), Some(next))
}

/// How many bytes of the first line fit in `width`. The first glyph always does.
fn fitting(text: &str, width: usize) -> usize {
    // Printable ASCII takes a cell for each byte, which saves most rows the search for graphemes.
    let plain = text.bytes().take(width + 1).take_while(|byte| matches!(byte, b' '..=b'~')).count();
    if plain > width {
        return width;
    } else if matches!(text.as_bytes().get(plain), None | Some(b'\n')) {
        return plain;
    }
    let stop = cells(text).find(|(columns, glyph)| {
        let rest = &text[glyph.offset..];
        let overflows = columns.end > width && columns.start > 0 && !columns.is_empty();
        overflows || rest.starts_with(LINE_ENDS) || rest.starts_with("\r\n")
    });
    stop.map_or(text.len(), |(_, glyph)| glyph.offset)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn updated_rows_are_those_of_a_fresh_wrap() {
        let pieces =
            ["a", "word", " ", " ", "-", "\n", "\r", "\t", "日", "\u{301}", "🇦", "\u{200d}", "("];
        for seed in 0..200 {
            let mut random = fastrand::Rng::with_seed(seed);
            let (mut text, width) = (String::new(), random.usize(1..9));
            let mut rows = Rows::new(&text, width);
            for _ in 0..80 {
                let start = text.floor_char_boundary(random.usize(..=text.len()));
                let end = text.floor_char_boundary(start + random.usize(..4));
                let new =
                    [&text[..start], pieces[random.usize(..pieces.len())], &text[end..]].concat();
                rows.update(&new, &Change::between(&text, &new));
                assert_eq!(
                    rows.ranges,
                    Rows::new(&new, width).ranges,
                    "{text:?} to {new:?} at {width}"
                );
                text = new;
            }
        }
    }
}
