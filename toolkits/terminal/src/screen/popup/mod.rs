//! The open list of a dropdown, and what input does to it.

mod draw;

use binding_views::layout::{Area, Viewport};
use binding_views::{AsView, Dropdown, Highlight, KeyPress, ListReply, View};

/// A list that lies over the layout, and takes all input.
///
/// Moving through it is no edit: the dropdown hears only of the entry that is chosen.
pub(crate) struct Popup {
    dropdown: Dropdown,
    highlight: Highlight,
    viewport: Viewport,
    /// On the screen, as last drawn: with the border, and without.
    area: Area,
    list: Area,
}

impl Popup {
    pub fn new(dropdown: Dropdown, highlight: Highlight) -> Self {
        let (viewport, area, list) = Default::default();
        Self { dropdown, highlight, viewport, area, list }
    }

    /// Whether the list still has a reason to be open.
    pub(super) fn is_needed(&self, focused: Option<&View>) -> bool {
        focused == Some(&self.dropdown.as_view()) && !self.dropdown.entries().is_empty()
    }

    pub(super) fn press(&mut self, key: KeyPress) -> ListReply {
        self.highlight.press(key, self.viewport.page(1))
    }

    pub(super) fn click(&mut self, x: usize, y: usize) -> ListReply {
        if self.list.contains(x, y) {
            self.hover(x, y);
            self.highlight.choose();
            return ListReply::Close;
        }
        if self.area.contains(x, y) { ListReply::StayOpen } else { ListReply::Close }
    }

    /// Highlights the entry at a cell, and says whether that is a change.
    pub(super) fn hover(&mut self, x: usize, y: usize) -> bool {
        let before = self.highlight.index();
        if self.list.contains(x, y) {
            self.highlight.move_to(self.viewport.top() + y - self.list.y);
        }
        self.highlight.index() != before
    }

    pub(super) fn move_by(&mut self, entries: isize) {
        self.highlight.move_by(entries);
    }
}
