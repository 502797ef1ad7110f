//! A field of one line, which scrolls sideways.

use super::State;
use crate::editing::Editor;
use crate::screen::Canvas;
use crate::text::{self, Glyph};

pub(crate) fn paint(editor: &Editor, canvas: &mut Canvas<'_>, state: &mut State) {
    let glyphs = shown(editor);
    let style = state.text_style().underlined();
    canvas.repeat(.., 0, " ", style);

    if state.focused {
        let cursor = scroll_to_cursor(&glyphs, editor.field.cursor(), canvas.width(), state);
        canvas.set_cursor(cursor, 0);
    }
    if editor.text.is_empty() {
        canvas.print(0, 0, text::glyphs(&editor.field.hint()), style.dim());
    }
    let (scroll, width) = (state.scroll, canvas.width());
    let in_sight = columns(&glyphs).skip_while(|(x, _)| *x < scroll);
    for (x, glyph) in in_sight.take_while(|(x, _)| *x < scroll + width) {
        let is_selected = editor.selected().contains(&glyph.offset);
        canvas.print(
            x - scroll,
            0,
            [glyph].into_iter(),
            if is_selected { style.reversed() } else { style },
        );
    }
}

/// The offset of the glyph at `x`, which may be out of sight on either side.
pub(crate) fn offset_at(editor: &Editor, x: isize, state: &State) -> usize {
    let column = state.scroll.saturating_add_signed(x);
    let under = columns(&shown(editor)).find(|(start, glyph)| start + glyph.width() > column);
    under.map_or(editor.text.len(), |(_, glyph)| glyph.offset)
}

fn shown(editor: &Editor) -> Vec<Glyph<'_>> {
    let is_secret = editor.field.is_secret();
    text::glyphs(&editor.text).map(|glyph| if is_secret { glyph.masked() } else { glyph }).collect()
}

/// Each glyph with the column at which it starts.
fn columns<'a>(glyphs: &[Glyph<'a>]) -> impl Iterator<Item = (usize, Glyph<'a>)> {
    glyphs.iter().scan(0, |next, glyph| {
        let start = *next;
        *next += glyph.width();
        Some((start, *glyph))
    })
}

/// Scrolls as little as will show the cursor and waste no room, and gives the cursor's column.
fn scroll_to_cursor(glyphs: &[Glyph<'_>], cursor: usize, width: usize, state: &mut State) -> usize {
    let end: usize = glyphs.iter().map(|glyph| glyph.width()).sum();
    let (column, cursor_width) = columns(glyphs)
        .find(|(_, glyph)| glyph.offset >= cursor)
        .map_or((end, 1), |(start, glyph)| (start, glyph.width().max(1)));

    let least = (column + cursor_width).saturating_sub(width);
    let most = (end + 1).saturating_sub(width);
    let scroll = state.scroll.min(most).max(least).min(column);
    // Half of a wide glyph cannot be shown.
    state.scroll = columns(glyphs).map(|(x, _)| x).find(|x| *x >= scroll).unwrap_or(end);
    column - state.scroll
}
