//! The open list of a dropdown, and what input does to it.

mod draw;

use binding_views::layout::Area;
use binding_views::{AsView, Dropdown, Highlight, View};
use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};

use super::viewport::{Viewport, page};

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

pub(super) enum Reply {
    StayOpen,
    Close,
}

impl Popup {
    pub fn new(dropdown: Dropdown) -> Self {
        let highlight = Highlight::new(&dropdown);
        let (viewport, area, list) = Default::default();
        Self { dropdown, highlight, viewport, area, list }
    }

    /// Whether the list still has a reason to be open.
    pub(super) fn is_needed(&self, focused: Option<&View>) -> bool {
        focused == Some(&self.dropdown.as_view()) && !self.dropdown.entries().is_empty()
    }

    pub(super) fn press(&mut self, key: KeyEvent) -> Reply {
        match key.code {
            KeyCode::Enter | KeyCode::Char(' ') => return self.choose(),
            KeyCode::Esc | KeyCode::Tab | KeyCode::BackTab => return Reply::Close,
            KeyCode::Down => self.move_by(1),
            KeyCode::Up => self.move_by(-1),
            KeyCode::PageDown => self.move_by(page(self.list.height)),
            KeyCode::PageUp => self.move_by(-page(self.list.height)),
            KeyCode::End => self.move_by(isize::MAX),
            KeyCode::Home => self.move_by(isize::MIN),
            KeyCode::Char(c) if (key.modifiers - KeyModifiers::SHIFT).is_empty() => self.find(c),
            _ => {}
        }
        Reply::StayOpen
    }

    pub(super) fn click(&mut self, x: usize, y: usize) -> Reply {
        if self.list.contains(x, y) {
            self.hover(x, y);
            return self.choose();
        }
        if self.area.contains(x, y) { Reply::StayOpen } else { Reply::Close }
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

    /// Highlights the next entry that starts with `initial`, in either case.
    fn find(&mut self, initial: char) {
        let (entries, highlighted) = (self.dropdown.entries(), self.highlight.index());
        let same = |first: char| first.to_lowercase().eq(initial.to_lowercase());
        let mut onwards = (1..=entries.len()).map(|n| (highlighted + n) % entries.len());
        if let Some(index) = onwards.find(|index| entries[*index].starts_with(same)) {
            self.highlight.move_to(index);
        }
    }

    fn choose(&mut self) -> Reply {
        self.highlight.choose();
        Reply::Close
    }
}
