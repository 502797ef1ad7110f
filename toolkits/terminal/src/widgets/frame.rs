use binding_views::Frame;

use super::{State, Widget};
use crate::screen::Canvas;
use crate::text;

/// A corner and a space on each side.
const AROUND_TITLE: usize = 4;

impl Widget for Frame {
    fn paint_border(&self, canvas: &mut Canvas<'_>, state: &State) {
        canvas.outline(state.line_style());
        let (title, room) = (self.title(), canvas.width().saturating_sub(AROUND_TITLE));
        if !title.is_empty() && room > 0 {
            let label = format!(" {} ", text::shorten(&title, room));
            canvas.print(1, 0, text::glyphs(&label), state.text_style());
        }
    }
}

/// The width from edge to edge that shows the whole title.
pub(super) fn border_width(frame: &Frame) -> usize {
    let title = text::width(&frame.title());
    if title == 0 { 3 } else { title + AROUND_TITLE }
}
