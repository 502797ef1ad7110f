use binding_views::EditText;

use super::{Input, State, Widget, line_editing};
use crate::screen::Canvas;
use crate::text::{self, Glyph};

impl Widget for EditText {
    fn paint(&self, canvas: &mut Canvas<'_>, state: &mut State) {
        let text = self.text();
        let glyphs = shown(self, &text);
        let style = state.text_style().underlined();
        canvas.repeat(.., 0, " ", style);

        if state.focused {
            let cursor = scroll_to_cursor(&glyphs, self.cursor(), canvas.width(), state);
            canvas.set_cursor(cursor, 0);
        }
        if text.is_empty() {
            canvas.print(0, 0, text::glyphs(&self.hint()), style.dim());
        }
        let in_sight = columns(&glyphs).skip_while(|(x, _)| *x < state.scroll);
        canvas.print(0, 0, in_sight.map(|(_, glyph)| glyph), style);
    }

    fn handle(&self, input: Input<'_>, state: &State) -> bool {
        match input {
            Input::Key(key) => return line_editing::press(self, key),
            Input::Paste(text) => line_editing::paste(self, text),
            Input::Drag { .. } | Input::SecondaryClick { .. } => return false,
            Input::Click { x, .. } => {
                let text = self.text();
                let clicked = columns(&shown(self, &text))
                    .find(|(start, glyph)| start + glyph.width() > state.scroll + x);
                self.set_cursor(clicked.map_or(text.len(), |(_, glyph)| glyph.offset));
            }
        }
        true
    }
}

fn shown<'a>(field: &EditText, text: &'a str) -> Vec<Glyph<'a>> {
    text::glyphs(text).map(|glyph| if field.secret() { glyph.masked() } else { glyph }).collect()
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
