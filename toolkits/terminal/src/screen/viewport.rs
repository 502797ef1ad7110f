use super::layout::Area;

/// The rows of the content that are on the screen.
#[derive(Default)]
pub(super) struct Viewport {
    top: usize,
    height: usize,
    content_height: usize,
    /// Set while the user looks elsewhere than at the focused view.
    scrolled_by_hand: bool,
}

impl Viewport {
    pub fn top(&self) -> usize {
        self.top
    }

    /// The rows that Page Up and Page Down move, which leaves one in sight for context.
    pub fn page(&self) -> isize {
        self.height.saturating_sub(1).max(1).cast_signed()
    }

    pub fn scroll_by(&mut self, rows: isize) {
        self.top = self.top.saturating_add_signed(rows).min(self.last_top());
        self.scrolled_by_hand = true;
    }

    pub fn follow_focus(&mut self) {
        self.scrolled_by_hand = false;
    }

    /// Takes on new sizes, and scrolls as little as will show the `focused` area.
    pub fn fit(&mut self, height: usize, content_height: usize, focused: Option<Area>) {
        (self.height, self.content_height) = (height, content_height);
        if let Some(area) = focused.filter(|_| !self.scrolled_by_hand) {
            self.top = self.top.max(area.bottom().saturating_sub(height)).min(area.y);
        }
        self.top = self.top.min(self.last_top());
    }

    fn last_top(&self) -> usize {
        self.content_height.saturating_sub(self.height)
    }
}
