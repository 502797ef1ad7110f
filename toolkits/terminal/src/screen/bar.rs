//! The scroll bar of a scroll view or a list.

use std::ops::Range;

use super::Canvas;
use crate::widgets::State;

/// The bar is the last column, unless that is the only one.
pub(crate) fn has_room_for_bar(width: usize) -> bool {
    width > 1
}

/// The rows of a bar of that `height` which stand for a `part` of 0 to 1.
pub(super) fn thumb(part: &Range<f64>, height: usize) -> Range<usize> {
    let share = part.end - part.start;
    let length = ((share * height as f64) as usize).clamp(height.min(1), height);
    let start = (part.start / (1.0 - share) * (height - length) as f64).round() as usize;
    start..start + length
}

pub(super) fn paint(canvas: &mut Canvas<'_>, thumb: &Range<usize>, state: &State) {
    if has_room_for_bar(canvas.width()) {
        for y in canvas.rows_in_sight() {
            let (symbol, style) = match (thumb.contains(&y), state.focused) {
                (true, true) => ("█", state.line_style()),
                (true, false) => ("┃", state.line_style()),
                (false, _) => ("│", state.line_style().dim()),
            };
            canvas.repeat(canvas.width() - 1.., y, symbol, style);
        }
    }
}
