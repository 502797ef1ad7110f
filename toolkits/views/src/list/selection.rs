//! Selecting and activating a list's items.

use super::ListView;
use crate::View;

impl ListView {
    /// The index of the selected item.
    pub fn selected_index(&self) -> Option<usize> {
        self.rows()?.selected()
    }

    /// Whether a user may select the item at `index`: all the outermost views of its row are
    /// `selectable` and `enabled`. In a table, those of its cells need only be `selectable`.
    pub fn is_selectable(&self, index: usize) -> bool {
        let allows = |view: &View| view.selectable() && view.enabled();
        let Some(row) = self.row(index) else { return false };
        match self.header() {
            None => row.children().iter().all(allows),
            // A disabled control in one cell says nothing of the item.
            Some(_) => row.children().iter().flat_map(View::children).all(|it| it.selectable()),
        }
    }

    /// Selects an item, or none, as a user. An item that cannot be selected is ignored, and a
    /// disabled or hidden list ignores any.
    pub fn perform_select(&self, index: Option<usize>) {
        let Some(rows) = self.rows().filter(|_| self.0.common.accepts_input()) else { return };
        if index.is_none_or(|index| self.is_selectable(index)) {
            self.0.state.reveal.set(index);
            index.inspect(|_| self.scroller().release());
            rows.select(index);
        }
    }

    /// Moves the selection as a user's keys do: by `count` items, up if it is negative, and on past
    /// those that cannot be selected. With no selection, it starts from what is on screen.
    pub fn perform_steps(&self, count: isize) {
        let Some(last) = self.len().checked_sub(1).filter(|_| count != 0) else { return };
        let top = self.0.state.position.get().first;
        let target = match self.selected_index() {
            Some(index) => index.saturating_add_signed(count),
            None if count > 0 => top.saturating_add_signed(count - 1),
            None => {
                let shown = self.0.state.pool.shown();
                (if shown == 0 { last + 1 } else { top + shown }).saturating_add_signed(count)
            }
        };
        let target = target.min(last);
        let below = || (target..=last).find(|index| self.is_selectable(*index));
        let above = || (0..=target).rfind(|index| self.is_selectable(*index));
        let found = if count > 0 { below().or_else(above) } else { above().or_else(below) };
        if found.is_some() {
            self.perform_select(found);
        }
    }

    /// Moves the selection as Page Down does `count` times, or Page Up if it is negative.
    pub fn perform_pages(&self, count: isize) {
        let page = self.0.state.pool.shown().saturating_sub(1).max(1).cast_signed();
        self.perform_steps(count.saturating_mul(page));
    }

    /// Selects the item at `index` and opens it, as a user's double click does. It is ignored where
    /// [`perform_select`](Self::perform_select) is.
    pub fn perform_activate(&self, index: usize) {
        let Some(rows) = self.rows().filter(|_| self.0.common.accepts_input()) else { return };
        if self.is_selectable(index) {
            self.perform_select(Some(index));
            rows.activate(index);
        }
    }
}
