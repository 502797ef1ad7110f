use std::collections::HashMap;

use binding_views::layout::Layout;
use binding_views::{AsView, Kind, View};

use crate::widgets::State;

/// Which view gets the keys. It is held by identity, so changes elsewhere do not move it.
#[derive(Default)]
pub(super) struct Focus {
    /// The focused view. While no view can have the focus, the one that had it last.
    view: Option<View>,
    /// Its state key, which changes if a list gives its row another item.
    key: Option<u64>,
    /// Every view in the tree, in reading order, as of the last update.
    order: Vec<View>,
    /// The views that had content to scroll to, as last drawn.
    overflowing: Vec<View>,
    /// The focused view's [`State::scroll`].
    pub scroll: usize,
}

#[derive(Clone, Copy)]
pub(super) enum Direction {
    Next,
    Previous,
}

impl Focus {
    pub fn can_focus(&self, view: &View) -> bool {
        // Without the focus, there would be no key that scrolls it by a row.
        let only_scrolls = || {
            self.overflowing.contains(view)
                && view.accepts_input()
                && !reading_order(view).iter().any(View::takes_focus)
        };
        view.takes_focus() || only_scrolls()
    }

    pub fn view(&self) -> Option<&View> {
        self.view.as_ref().filter(|view| self.can_focus(view))
    }

    pub fn set(&mut self, view: Option<View>) {
        self.key = view.as_ref().map(View::state_key);
        if self.view != view {
            self.leave();
            self.view = view;
            self.scroll = 0;
        }
    }

    /// Commits what was typed in the view that has had the focus.
    fn leave(&self) {
        if let Some(Kind::EditText(field)) = self.view.as_ref().map(View::kind) {
            field.perform_leave();
        }
    }

    /// Whether `view` was in the tree at the last update.
    pub fn knows(&self, view: &View) -> bool {
        self.order.contains(view)
    }

    pub fn state_of(&self, view: &View) -> State {
        let focused = self.view.as_ref() == Some(view) && self.can_focus(view);
        let scroll = if focused { self.scroll } else { 0 };
        State { focused, disabled: !view.accepts_input(), scroll, ..State::default() }
    }

    /// Catches up with the tree. If the focused view can no longer have the focus, it goes to the
    /// next view that can, or else to the nearest one before.
    pub fn update(&mut self, root: &View) {
        let order = reading_order(root);
        if let Some(view) = &self.view
            && (self.key != Some(view.state_key()) || !order.contains(view))
            && let Some((list, _)) = view.enclosing_row()
        {
            self.set(Some(list.as_view()));
        }
        let present = order.iter().position(|view| Some(view) == self.view.as_ref());
        let (before, after) = order.split_at(present.unwrap_or_else(|| self.place_left(&order)));
        let heir = after.iter().chain(before.iter().rev()).find(|view| self.can_focus(view));
        // A form that is disabled while it is busy gets its focus back where it was.
        self.set(heir.or(present.map(|index| &order[index])).cloned());
        self.order = order;
        if self.view().is_none() {
            self.leave();
        }
    }

    /// Gives the focus to the last view that has asked and can have it, and says whether there is one.
    pub fn grant_request(&mut self) -> bool {
        let asking = |view: &&View| view.accepts_input() && view.take_focus_request();
        let asked: Vec<_> = self.order.iter().filter(asking).collect();
        let target =
            asked.into_iter().rev().flat_map(reading_order).find(|view| self.can_focus(view));
        target.map(|view| self.set(Some(view))).is_some()
    }

    /// Notes the scroll views that may need the focus in a new layout.
    pub fn note_overflowing(&mut self, layout: &Layout) {
        let overflowing = layout.views.iter().filter(|placed| placed.overflows());
        self.overflowing = overflowing.map(|placed| placed.view.clone()).collect();
    }

    /// Where in `order` a removed view would be: just after its nearest surviving predecessor.
    fn place_left(&self, order: &[View]) -> usize {
        let Some(was) = self.index() else { return 0 };
        let indices: HashMap<_, _> = order.iter().zip(0..).collect();
        self.order[..was].iter().rev().find_map(|view| indices.get(view)).map_or(0, |at| at + 1)
    }

    /// Moves the focus by one, and wraps round at the ends.
    pub fn step(&mut self, direction: Direction) {
        let Some(index) = self.index() else { return };
        let others = self.order[index + 1..].iter().chain(&self.order[..index]);
        // Or Tab would have to go through every row of a list.
        let in_other_row = |view: &View| {
            view.enclosing_row().is_some_and(|(list, row)| row != list.selected_index())
        };
        let mut candidates =
            others.filter(|view| self.can_focus(view) && !in_other_row(view)).cloned();
        let target = match direction {
            Direction::Next => candidates.next(),
            Direction::Previous => candidates.next_back(),
        };
        if target.is_some() {
            self.set(target);
        }
    }

    fn index(&self) -> Option<usize> {
        self.order.iter().position(|view| Some(view) == self.view.as_ref())
    }
}

fn reading_order(root: &View) -> Vec<View> {
    let (mut order, mut stack) = (Vec::new(), vec![root.clone()]);
    while let Some(view) = stack.pop() {
        stack.extend(view.children().into_iter().rev());
        order.push(view);
    }
    order
}
