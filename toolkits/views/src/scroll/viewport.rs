use std::ops::Range;

/// For back ends: the part of some content that is in sight. Lengths are in the back end's unit, such as rows.
///
/// ```
/// let mut viewport = binding_views::layout::Viewport::default();
/// viewport.resize(10, 25);
/// viewport.scroll_by(100);
/// assert_eq!(viewport.top(), 15);
/// ```
#[derive(Clone, Copy, Debug, Default)]
pub struct Viewport {
    top: usize,
    height: usize,
    content_height: usize,
}

impl Viewport {
    /// How much of the content is above it.
    pub fn top(&self) -> usize {
        self.top
    }

    /// How much it can show.
    pub fn height(&self) -> usize {
        self.height
    }

    /// Whether there is more content than that.
    pub fn overflows(&self) -> bool {
        self.last_top() > 0
    }

    pub(crate) fn is_at_end(&self) -> bool {
        self.top == self.last_top()
    }

    /// How far Page Up and Page Down move it, which leaves one `line` in sight for context.
    pub fn page(&self, line: usize) -> isize {
        page(self.height, line)
    }

    /// Scrolls until `top` is above it, or else to the end.
    pub fn scroll_to(&mut self, top: usize) {
        self.top = top.min(self.last_top());
    }

    /// Takes on new sizes, and stays where it is as far as those allow.
    pub fn resize(&mut self, height: usize, content_height: usize) {
        (self.height, self.content_height) = (height, content_height);
        self.top = self.top.min(self.last_top());
    }

    /// Scrolls down, or up if `rows` is negative, and says whether it moved.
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

/// How far Page Up and Page Down move, which leaves one `line` in sight for context.
pub(crate) fn page(height: usize, line: usize) -> isize {
    let line = line.max(1);
    height.saturating_sub(line).max(line.min(height)).max(1).cast_signed()
}
