//! A field of several lines.

use std::ops::Range;

use binding_views::TextArea;
use ratatui_core::style::Style;

use super::{State, Widget};
use crate::editing::{Editor, Page};
use crate::screen::Canvas;
use crate::text::{Rows, cells};

impl Widget for TextArea {
    fn height(&self, width: usize) -> usize {
        let text = Some(self.text()).filter(|text| !text.is_empty()).unwrap_or_else(|| self.hint());
        Rows::new(&text, Page::text_width(width)).count()
    }
}

pub(crate) fn paint(editor: &Editor, page: &Page, canvas: &mut Canvas<'_>, state: &State) {
    let style = state.text_style().underlined();
    let hint = editor.field.hint();
    let hint_rows = editor.text.is_empty().then(|| Rows::new(&hint, page.rows.width()));
    let (text, rows, ink) = match &hint_rows {
        Some(rows) => (&hint, rows, style.dim()),
        None => (&editor.text, &page.rows, style),
    };
    let has_bar = page.part_in_sight().is_some() && canvas.width() > 1;
    for y in canvas.rows_in_sight() {
        canvas.repeat(..canvas.width() - usize::from(has_bar), y, " ", style);
        if page.top + y < rows.count() {
            paint_row(canvas, y, text, rows.range(page.top + y), &editor.selected(), ink);
        }
    }
    let cursor = editor.field.cursor();
    if let Some(y) = page.row_of(cursor).checked_sub(page.top) {
        canvas.set_cursor(
            page.column_of(&editor.text, cursor).min(canvas.width().saturating_sub(1)),
            y,
        );
    }
}

fn paint_row(
    canvas: &mut Canvas<'_>,
    y: usize,
    text: &str,
    row: Range<usize>,
    selected: &Range<usize>,
    style: Style,
) {
    let style_at = |offset| if selected.contains(&offset) { style.reversed() } else { style };
    let mut end = 0;
    for (columns, glyph) in cells(&text[row.clone()]) {
        let style = style_at(row.start + glyph.offset);
        // A tab is wider than its glyph.
        (columns.start + glyph.width()..columns.end).for_each(|x| canvas.put(x, y, " ", style));
        canvas.print(columns.start, y, [glyph].into_iter(), style);
        end = columns.end;
    }
    // The space or the line break after the row shows, so that a selected empty line does.
    if selected.contains(&row.end)
        && end + 1 < canvas.width()
        && text[row.end..].starts_with(char::is_whitespace)
    {
        canvas.put(end, y, " ", style.reversed());
    }
}
