use std::collections::HashMap;

use binding_views::View;

use crate::layout::Layout;
use crate::widgets::{State, widget};

/// Which view gets the keys. It is held by identity, so changes elsewhere do not move it.
#[derive(Default)]
pub(super) struct Focus {
    /// The focused view. While no view can have the focus, the one that had it last.
    view: Option<View>,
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
        let wants_keys = |view: &View| widget(view).is_focusable() && view.accepts_input();
        // Without the focus, there would be no key that scrolls it by a row.
        let only_scrolls = || {
            self.overflowing.contains(view)
                && view.accepts_input()
                && !reading_order(view).iter().any(wants_keys)
        };
        wants_keys(view) || only_scrolls()
    }

    pub fn view(&self) -> Option<&View> {
        self.view.as_ref().filter(|view| self.can_focus(view))
    }

    pub fn set(&mut self, view: Option<View>) {
        if self.view != view {
            self.view = view;
            self.scroll = 0;
        }
    }

    /// Whether `view` was in the tree at the last update.
    pub fn knows(&self, view: &View) -> bool {
        self.order.contains(view)
    }

    pub fn state_of(&self, view: &View) -> State {
        let focused = self.view.as_ref() == Some(view) && self.can_focus(view);
        let scroll = if focused { self.scroll } else { 0 };
        State { focused, disabled: !view.accepts_input(), scroll, viewport: None }
    }

    /// Catches up with the tree. If the focused view can no longer have the focus, it goes to the
    /// next view that can, or else to the nearest one before.
    pub fn update(&mut self, root: &View) {
        let order = reading_order(root);
        let present = order.iter().position(|view| Some(view) == self.view.as_ref());
        let (before, after) = order.split_at(present.unwrap_or_else(|| self.place_left(&order)));
        let heir = after.iter().chain(before.iter().rev()).find(|view| self.can_focus(view));
        // A form that is disabled while it is busy gets its focus back where it was.
        self.set(heir.or(present.map(|index| &order[index])).cloned());
        self.order = order;
    }

    /// Catches up with a new layout, in which other scroll views may need the focus.
    pub fn note_overflowing(&mut self, layout: &Layout, root: &View) {
        let overflowing = layout.views.iter().filter(|placed| placed.overflows());
        let overflowing: Vec<_> = overflowing.map(|placed| placed.view.clone()).collect();
        if overflowing != self.overflowing {
            self.overflowing = overflowing;
            self.update(root);
        }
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
        let mut candidates = others.filter(|view| self.can_focus(view)).cloned();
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
