//! A text area's rows on the screen: which are in sight, and which has the cursor.

use std::ops::Range;

use super::command::{Reach, Way};
use crate::text::{Change, Rows, cells};

pub(crate) struct Page {
    pub rows: Rows,
    /// The first row in sight.
    pub top: usize,
    height: usize,
    /// Unset while the user has scrolled away from the cursor.
    follows_cursor: bool,
    /// The column that Up and Down keep, also through shorter rows.
    column: Option<usize>,
    /// The row that the cursor was sent to. Where a word is broken, one offset ends a row and starts the next.
    aimed_at: Option<usize>,
}

impl Page {
    /// The cells for text, of a text area's `width`. The last is for the bar, or for a cursor after a full row.
    pub fn text_width(width: usize) -> usize {
        width.saturating_sub(1).max(1)
    }

    pub(super) fn new(text: &str, width: usize) -> Self {
        let rows = Rows::new(text, Self::text_width(width));
        Self { rows, top: 0, height: 0, follows_cursor: true, column: None, aimed_at: None }
    }

    pub(super) fn resize(&mut self, text: &str, width: usize, height: usize) {
        if self.rows.width() != Self::text_width(width) {
            let first = self.rows.range(self.top).start;
            self.rows = Rows::new(text, Self::text_width(width));
            (self.top, self.aimed_at) = (self.rows.row_at(first), None);
        }
        self.height = height;
        self.scroll_by(0);
    }

    pub(super) fn change(&mut self, old: &str, new: &str) {
        self.rows.update(new, &Change::between(old, new));
        self.top = self.top.min(self.last_top());
        self.aimed_at = None;
    }

    /// Notes that the cursor has been put somewhere, and should be in sight.
    pub(super) fn cursor_moved(&mut self) {
        (self.follows_cursor, self.column, self.aimed_at) = (true, None, None);
    }

    pub fn row_of(&self, cursor: usize) -> usize {
        let aimed_at = self.aimed_at.filter(|row| self.rows.range(*row).end == cursor);
        aimed_at.unwrap_or_else(|| self.rows.row_at(cursor))
    }

    pub fn column_of(&self, text: &str, cursor: usize) -> usize {
        let start = self.rows.range(self.row_of(cursor)).start;
        cells(&text[start..cursor]).last().map_or(0, |(columns, _)| columns.end)
    }

    /// Sends the cursor to a cell, and gives its offset. Beyond the first or the last row is that end of the text.
    pub fn aim(&mut self, text: &str, column: usize, row: isize) -> usize {
        self.cursor_moved();
        self.column = Some(column);
        let Ok(row) = usize::try_from(row) else { return 0 };
        if row >= self.rows.count() {
            return text.len();
        }
        self.aimed_at = Some(row);
        let range = self.rows.range(row);
        let under = cells(&text[range.clone()]).find(|(columns, _)| columns.end > column);
        under.map_or(range.end, |(_, glyph)| range.start + glyph.offset)
    }

    /// Whether the cursor is in the last row that way.
    pub(super) fn is_at_edge(&self, cursor: usize, way: Way) -> bool {
        self.row_of(cursor) == if way == Way::Back { 0 } else { self.rows.count() - 1 }
    }

    /// Sends the cursor to an end of its row, or up or down by a row or a page, and gives its offset.
    pub(super) fn go(&mut self, text: &str, cursor: usize, way: Way, reach: Reach) -> usize {
        let row = self.row_of(cursor);
        if reach == Reach::RowEnd {
            self.cursor_moved();
            self.aimed_at = Some(row);
            return super::motion::end_of(self.rows.range(row), way);
        }
        let mut distance = if way == Way::Back { -1 } else { 1 };
        if reach == Reach::Page {
            // One row stays in sight, for context.
            distance *= self.height.saturating_sub(1).max(1).cast_signed();
            self.scroll_by(distance);
        }
        let column = self.column.unwrap_or_else(|| self.column_of(text, cursor));
        self.aim(text, column, row.cast_signed() + distance)
    }

    /// Scrolls as little as will show the cursor, unless the user has scrolled away.
    pub fn reveal(&mut self, cursor: usize) {
        if self.follows_cursor {
            let row = self.row_of(cursor);
            self.top = self.top.max((row + 1).saturating_sub(self.height)).min(row);
        }
    }

    /// Scrolls without the cursor, by at most a page, and says whether it moved.
    pub fn turn_wheel(&mut self, rows: isize) -> bool {
        let (before, most) = (self.top, self.height.max(1).cast_signed());
        self.scroll_by(rows.clamp(-most, most));
        self.follows_cursor &= self.top == before;
        self.top != before
    }

    /// Scrolls as far through the text as `row` is down the bar.
    pub fn seek(&mut self, row: usize) {
        let last_row = self.height.saturating_sub(1).max(1);
        (self.top, self.follows_cursor) = (row.min(last_row) * self.last_top() / last_row, false);
    }

    /// The part of the rows that is in sight, within 0 to 1, unless that is all of them.
    pub fn part_in_sight(&self) -> Option<Range<f64>> {
        let share = |row: usize| row as f64 / self.rows.count() as f64;
        (self.last_top() > 0).then(|| share(self.top)..share(self.top + self.height))
    }

    fn scroll_by(&mut self, rows: isize) {
        self.top = self.top.saturating_add_signed(rows).min(self.last_top());
    }

    fn last_top(&self) -> usize {
        self.rows.count().saturating_sub(self.height.max(1))
    }
}
