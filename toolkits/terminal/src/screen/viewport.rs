use std::ops::Range;

/// The rows of some content that are in sight: on the screen, in a scroll view or in a list.
#[derive(Clone, Copy, Default)]
pub(crate) struct Viewport {
    top: usize,
    height: usize,
    content_height: usize,
}

impl Viewport {
    pub fn top(&self) -> usize {
        self.top
    }

    pub fn height(&self) -> usize {
        self.height
    }

    pub fn overflows(&self) -> bool {
        self.last_top() > 0
    }

    pub fn resize(&mut self, height: usize, content_height: usize) {
        (self.height, self.content_height) = (height, content_height);
        self.top = self.top.min(self.last_top());
    }

    /// Says whether it moved.
    pub fn scroll_by(&mut self, rows: isize) -> bool {
        let before = self.top;
        self.top = self.top.saturating_add_signed(rows).min(self.last_top());
        self.top != before
    }

    /// Scrolls as little as will show `rows`, and gives where in the viewport they then are.
    pub fn reveal(&mut self, rows: Range<usize>) -> Range<usize> {
        let top = self.top.max(rows.end.saturating_sub(self.height));
        self.top = top.min(rows.start).min(self.last_top());
        rows.start - self.top..(rows.end - self.top).min(self.height.max(rows.start - self.top))
    }

    /// Scrolls as far through the content as `row` is down the scroll bar.
    pub fn seek(&mut self, row: usize) {
        let last_row = self.height.saturating_sub(1).max(1);
        self.top = row.min(last_row) * self.last_top() / last_row;
    }

    /// The rows of a scroll bar that stand for what is in sight, if anything is not.
    pub fn thumb(&self) -> Option<Range<usize>> {
        (self.overflows() && self.height > 0).then(|| {
            let length = (self.height * self.height / self.content_height).max(1);
            let start = (self.top * (self.height - length) + self.last_top() / 2) / self.last_top();
            start..start + length
        })
    }

    fn last_top(&self) -> usize {
        self.content_height.saturating_sub(self.height)
    }
}

/// The rows that Page Up and Page Down move, which leaves one in sight for context.
pub(super) fn page(height: usize) -> isize {
    height.saturating_sub(1).max(1).cast_signed()
}
