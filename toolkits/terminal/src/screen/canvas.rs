use std::ops::{Range, RangeBounds};

use binding_views::layout::Area;
use ratatui_core::buffer::{Buffer, CellWidth};
use ratatui_core::layout::Position;
use ratatui_core::style::{Color, Modifier, Style};

use super::sight::Sight;
use crate::text::Glyph;

/// One view's part of the screen. What falls outside it, or out of sight, is cut off.
pub(crate) struct Canvas<'a> {
    buffer: &'a mut Buffer,
    area: Area,
    sight: Sight,
    /// The view's colours and emphasis, to which each call adds its own.
    style: Style,
    cursor: Option<Position>,
}

impl<'a> Canvas<'a> {
    pub(super) fn new(buffer: &'a mut Buffer, area: Area, sight: Sight, style: Style) -> Self {
        Self { buffer, area, sight, style, cursor: None }
    }

    pub fn width(&self) -> usize {
        self.area.width
    }

    pub fn height(&self) -> usize {
        self.area.height
    }

    /// The rows that are worth painting.
    pub fn rows_in_sight(&self) -> Range<usize> {
        let shown = self.sight.of(self.area);
        let first = (shown.y + self.sight.raised).saturating_sub(self.area.y);
        first..first + shown.height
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
            self.buffer[first].set_symbol(glyph.symbol()).set_style(self.style.patch(style));
            x = end;
        }
    }

    /// Paints a one-cell `symbol` in some `columns` of a row.
    pub fn repeat(
        &mut self,
        columns: impl RangeBounds<usize>,
        y: usize,
        symbol: &'static str,
        style: Style,
    ) {
        for x in (0..self.area.width).filter(|x| columns.contains(x)) {
            self.put(x, y, symbol, style);
        }
    }

    /// Paints a one-cell `symbol`, which must not be a program's text.
    pub fn put(&mut self, x: usize, y: usize, symbol: &str, style: Style) {
        if let Some(position) = self.locate(x, y) {
            self.buffer[position].set_symbol(symbol).set_style(self.style.patch(style));
        }
    }

    /// Draws a line round the edge of a canvas that is at least 2 by 2.
    pub fn outline(&mut self, style: Style) {
        let (right, bottom) = (self.area.width - 1, self.area.height - 1);
        for y in self.rows_in_sight() {
            let (first, between, last) = match y {
                0 => ("┌", Some("─"), "┐"),
                _ if y == bottom => ("└", Some("─"), "┘"),
                _ => ("│", None, "│"),
            };
            self.repeat(..1, y, first, style);
            if let Some(between) = between {
                self.repeat(1..right, y, between, style);
            }
            self.repeat(right.., y, last, style);
        }
    }

    /// Wipes out what was painted before, and leaves the background colour.
    pub(super) fn clear(&mut self) {
        let background = Style { bg: self.style.bg, ..Style::new() };
        for y in self.rows_in_sight() {
            for x in 0..self.area.width {
                let Some(position) = self.locate(x, y) else { continue };
                // A wide glyph just outside would cover the first cell.
                if x == 0 && position.x > 0 {
                    let before = &mut self.buffer[(position.x - 1, position.y)];
                    if before.symbol().cell_width() > 1 {
                        before.set_symbol(" ");
                    }
                }
                self.buffer[position].reset();
                self.buffer[position].set_style(background);
            }
        }
    }

    /// Marks what has been painted as selected: on a `paper` of its own, or else reversed. Cells
    /// that have a background already, such as an image's, keep it.
    pub(super) fn highlight(&mut self, paper: Option<Color>, faint: bool) {
        let plain = self.style.bg.unwrap_or_default();
        for y in self.rows_in_sight() {
            for x in 0..self.area.width {
                let Some(position) = self.locate(x, y) else { continue };
                let cell = &mut self.buffer[position];
                match paper {
                    _ if cell.bg != plain => {}
                    Some(paper) => cell.bg = paper,
                    None if matches!(cell.symbol(), "▀" | "▄") => {}
                    None => {
                        cell.fg = self.style.fg.unwrap_or_default();
                        // A focused control is reversed already, and must still stand out.
                        cell.modifier.toggle(Modifier::REVERSED);
                        cell.modifier.set(Modifier::DIM, faint);
                    }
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
        let (x, y) = (self.area.x + x, (self.area.y + y).checked_sub(self.sight.raised)?);
        let position = Position::new(x.try_into().ok()?, y.try_into().ok()?);
        self.sight.of(self.area).contains(x, y).then_some(position)
    }
}
