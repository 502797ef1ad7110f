//! The focus among the egui widgets of one view. To the views' own focus, they are all one stop.

use std::ops::Range;

use binding_views::input::Direction;
use binding_views::layout::Area;
use egui::Id;

/// A widget that Tab stops at.
pub(crate) struct Stop {
    pub id: Id,
    /// Where it is, in points from the top of the view.
    pub rows: Range<usize>,
}

#[derive(Default)]
pub(crate) struct Stops {
    /// The widgets that Tab stops at, as of the last pass, if there has been one.
    order: Option<Vec<Stop>>,
    /// Those in the popups and windows that the widgets have opened.
    floating: Vec<Id>,
    /// The widget that has the focus, or had it last.
    current: Option<Id>,
    /// Whether a key has chosen that one, and egui is yet to be told.
    is_chosen: bool,
}

impl Stops {
    pub fn has_any(&self) -> Option<bool> {
        self.order.as_ref().map(|order| !order.is_empty() || self.has_floating())
    }

    pub fn has_floating(&self) -> bool {
        !self.floating.is_empty()
    }

    pub fn is_floating(&self, id: Id) -> bool {
        self.floating.contains(&id)
    }

    pub fn contains(&self, id: Id) -> bool {
        self.order().iter().any(|stop| stop.id == id) || self.is_floating(id)
    }

    /// Takes on the widgets of a pass, and says whether that changes if the view takes the focus.
    pub fn replace(&mut self, order: Vec<Stop>, floating: Vec<Id>) -> bool {
        let before = self.has_any();
        (self.order, self.floating) = (Some(order), floating);
        self.has_any() != before
    }

    /// Chooses the first widget, or the last, as the focus comes in.
    pub fn enter(&mut self, direction: Direction) {
        let order = self.order();
        let end = if direction == Direction::Next { order.first() } else { order.last() };
        (self.current, self.is_chosen) = (end.map(|stop| stop.id), true);
    }

    /// Chooses the widget that Tab goes to, and says whether there is one.
    pub fn step(&mut self, direction: Direction) -> bool {
        let offset = if direction == Direction::Next { 1 } else { -1 };
        let index = self.index().unwrap_or(0);
        let next =
            index.checked_add_signed(offset).and_then(|it| self.order().get(it)).map(|it| it.id);
        if next.is_some() {
            (self.current, self.is_chosen) = (next, true);
        }
        next.is_some()
    }

    /// The widget that should have egui's focus while the view has the views', given the one that has it.
    pub fn target(&mut self, focused: Option<Id>) -> Option<Id> {
        let is_chosen = std::mem::take(&mut self.is_chosen);
        match focused.filter(|id| !is_chosen && self.contains(*id)) {
            // When its popup closes, the focus goes back to the widget that opened it.
            Some(id) if self.is_floating(id) => return Some(id),
            Some(id) => self.current = Some(id),
            None => {}
        }
        self.current = self.order().get(self.index().unwrap_or(0)).map(|stop| stop.id);
        self.current
    }

    /// The rows of the layout that have to be in sight while the view, which is at `content`, has the focus.
    pub fn current_rows(&self, content: Area) -> Option<Range<usize>> {
        let rows = &self.order()[self.index()?].rows;
        let within = |row: usize| content.y + row.min(content.height);
        Some(within(rows.start)..within(rows.end))
    }

    fn index(&self) -> Option<usize> {
        self.order().iter().position(|stop| Some(stop.id) == self.current)
    }

    fn order(&self) -> &[Stop] {
        self.order.as_deref().unwrap_or_default()
    }
}
