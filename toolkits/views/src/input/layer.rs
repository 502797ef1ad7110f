//! The focus within the screen, or within one dialog.

use std::collections::HashMap;

use super::tabs::concealing_tabs;
use crate::{AsView, Kind, View};

/// A way through the views, which are in reading order.
///
/// ```
/// use binding_views::input::{Direction, Focus};
/// use binding_views::{AsView, Button, Column};
///
/// let (column, last) = (Column::default(), Button::default());
/// column.push(&Button::default());
/// column.push(&last);
/// let mut focus = Focus::new(column.as_view());
/// focus.update();
/// focus.enter(Direction::Previous);
/// assert!(last.has_focus());
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    /// As Tab goes.
    Next,
    /// As Shift-Tab goes.
    Previous,
}

/// Says whether a view can have the focus just now.
pub(super) type CanFocus<'a> = &'a dyn Fn(&View) -> bool;

/// A layer that is covered keeps its focus, and so has it again once the dialog above it has gone.
pub(super) struct Layer {
    /// The screen's root, or a dialog.
    pub root: View,
    /// Every view in the layer, in reading order, as of its last update.
    pub order: Vec<View>,
    /// The focused view. While no view can have the focus, the one that had it last.
    holder: Option<View>,
    /// Its state key, which changes if a list gives its row another item.
    key: Option<u64>,
    /// Whether the holder has given the focus up, and only marks where Tab goes on from.
    is_cleared: bool,
}

impl Layer {
    pub fn new(root: View) -> Self {
        Self { root, order: Vec::new(), holder: None, key: None, is_cleared: false }
    }

    pub fn holder(&self) -> Option<&View> {
        self.holder.as_ref().filter(|_| !self.is_cleared)
    }

    pub fn set(&mut self, view: Option<View>) {
        self.key = view.as_ref().map(View::state_key);
        (self.holder, self.is_cleared) = (view, false);
    }

    pub fn clear(&mut self) {
        self.is_cleared = true;
    }

    /// Catches up with the tree. If the focused view can no longer have the focus, it goes to the
    /// next view that can, or else to the nearest one before.
    pub fn update(&mut self, can_focus: CanFocus<'_>) {
        let order = reading_order(&self.root);
        if let Some(view) = &self.holder
            && (self.key != Some(view.state_key()) || !order.contains(view))
            && let Some((list, _)) = view.enclosing_row()
        {
            self.set(Some(list.as_view()));
        }
        if let Some(tabs) = self.holder().and_then(concealing_tabs) {
            self.set(Some(tabs));
        }
        let present = order.iter().position(|view| Some(view) == self.holder.as_ref());
        if !(self.is_cleared && present.is_some()) {
            let (before, after) =
                order.split_at(present.unwrap_or_else(|| self.place_left(&order)));
            let heir = after.iter().chain(before.iter().rev()).find(|view| can_focus(view));
            // A form that is disabled while it is busy gets its focus back where it was.
            self.set(heir.or(present.map(|index| &order[index])).cloned());
        }
        self.order = order;
    }

    /// Gives the focus to the last view that has asked and can have it, and says whether there is one.
    pub fn grant_request(&mut self, can_focus: CanFocus<'_>) -> bool {
        let asking = |view: &&View| view.accepts_input() && view.take_focus_request();
        let asked: Vec<_> = self.order.iter().filter(asking).collect();
        let target = asked.into_iter().rev().flat_map(reading_order).find(can_focus);
        target.map(|view| self.set(Some(view))).is_some()
    }

    /// Where in `order` a removed view would be: just after its nearest surviving predecessor.
    fn place_left(&self, order: &[View]) -> usize {
        let Some(was) = self.index() else { return 0 };
        let indices: HashMap<_, _> = order.iter().zip(0..).collect();
        self.order[..was].iter().rev().find_map(|view| indices.get(view)).map_or(0, |at| at + 1)
    }

    /// The view that Tab or Shift-Tab goes to, unless the holder is the last that way.
    pub fn neighbour(&self, direction: Direction, can_focus: CanFocus<'_>) -> Option<View> {
        let index = self.index()?;
        match direction {
            Direction::Next => self.first_stop(&self.order[index + 1..], direction, can_focus),
            Direction::Previous => self.first_stop(&self.order[..index], direction, can_focus),
        }
    }

    /// The view at which Tab or Shift-Tab comes into the layer.
    pub fn entrance(&self, direction: Direction, can_focus: CanFocus<'_>) -> Option<View> {
        self.first_stop(&self.order, direction, can_focus)
    }

    fn first_stop(&self, views: &[View], way: Direction, can_focus: CanFocus<'_>) -> Option<View> {
        let mut stops = views.iter().filter(|view| can_focus(view) && !self.is_in_other_row(view));
        if way == Direction::Next { stops.next() } else { stops.next_back() }.cloned()
    }

    /// Whether `view` is in a list's row that is not selected. Keys pass those by, or Tab would have
    /// to go through every row.
    pub fn is_in_other_row(&self, view: &View) -> bool {
        view.enclosing_row().is_some_and(|(list, row)| {
            row != list.selected_index() && self.order.contains(&list.as_view())
        })
    }

    fn index(&self) -> Option<usize> {
        self.order.iter().position(|view| Some(view) == self.holder.as_ref())
    }
}

/// `root` and the views within it, but for those in a dialog, which is a layer of its own.
pub(super) fn reading_order(root: &View) -> Vec<View> {
    let (mut order, mut stack) = (Vec::new(), vec![root.clone()]);
    while let Some(view) = stack.pop() {
        let children = view.children().into_iter().rev();
        stack.extend(children.filter(|child| !matches!(child.kind(), Kind::Dialog(_))));
        order.push(view);
    }
    order
}
