use ratatui_core::buffer::Buffer;
use ratatui_core::layout::Position;
use ratatui_core::style::Style;

use super::layout::Area;
use crate::text::Glyph;

/// One view's part of the screen. What falls outside either is cut off.
pub(crate) struct Canvas<'a> {
    buffer: &'a mut Buffer,
    area: Area,
    /// The row of the content that is the buffer's first.
    top: usize,
    cursor: Option<Position>,
}

impl<'a> Canvas<'a> {
    pub(super) fn new(buffer: &'a mut Buffer, area: Area, top: usize) -> Self {
        Self { buffer, area, top, cursor: None }
    }

    pub fn width(&self) -> usize {
        self.area.width
    }

    /// Paints glyphs from `x`, `y` to the right, for as long as they fit whole.
    pub fn print<'g>(
        &mut self,
        mut x: usize,
        y: usize,
        glyphs: impl Iterator<Item = Glyph<'g>>,
        style: Style,
    ) {
        for glyph in glyphs.filter(|glyph| glyph.width() > 0) {
            let end = x + glyph.width();
            let (Some(first), Some(_)) = (self.locate(x, y), self.locate(end - 1, y)) else {
                return;
            };
            self.buffer[first].set_symbol(glyph.symbol()).set_style(style);
            x = end;
        }
    }

    pub fn fill(&mut self, style: Style) {
        for y in 0..self.area.height {
            for x in 0..self.area.width {
                if let Some(position) = self.locate(x, y) {
                    self.buffer[position].set_style(style);
                }
            }
        }
    }

    /// Shows the terminal's cursor at `x`, `y`.
    pub fn set_cursor(&mut self, x: usize, y: usize) {
        self.cursor = self.locate(x, y);
    }

    pub(super) fn cursor(&self) -> Option<Position> {
        self.cursor
    }

    fn locate(&self, x: usize, y: usize) -> Option<Position> {
        let (x, y) = (self.area.x + x, self.area.y + y);
        let position = Position::new(x.try_into().ok()?, y.checked_sub(self.top)?.try_into().ok()?);
        (self.area.contains(x, y) && self.buffer.area.contains(position)).then_some(position)
    }
}
