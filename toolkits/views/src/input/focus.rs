//! Which view gets the keys.

use std::mem;

use super::layer::{Direction, Layer, reading_order};
use crate::View;
use crate::containers::open_dialogs;
use crate::layout::Layout;

/// The focus of one tree of views. A back end keeps one, updates it after each frame, and gives it the keys.
///
/// It is held by identity, so changes elsewhere in the tree do not move it. While a dialog is open, it stays
/// within the top one.
///
/// ```
/// use binding_views::input::Focus;
/// use binding_views::{AsView, CheckBox, Column, EditText, Key};
///
/// let (column, gift) = (Column::default(), CheckBox::default());
/// column.push(&EditText::default());
/// column.push(&gift);
///
/// let mut focus = Focus::new(column.as_view());
/// focus.update();
/// for key in [Key::Tab, Key::Char(' ')] {
///     focus.press(key.into(), |_view| false);
/// }
/// assert!(gift.has_focus() && gift.checked());
/// ```
pub struct Focus {
    screen: Layer,
    /// The open dialogs, from the lowest.
    dialogs: Vec<Layer>,
    /// The views that had content to scroll to, as last laid out.
    overflowing: Vec<View>,
    is_active: bool,
    pub(super) wraps: bool,
    /// The views that have been told that they have the focus, from the inside out.
    told: Vec<View>,
}

impl Focus {
    /// Starts active and wrapping. The first [`update`](Self::update) focuses the first view that takes input.
    pub fn new(root: View) -> Self {
        let (dialogs, overflowing, told) = Default::default();
        Self { screen: Layer::new(root), dialogs, overflowing, is_active: true, wraps: true, told }
    }

    /// The focused view.
    pub fn view(&self) -> Option<&View> {
        self.top().holder().filter(|view| self.is_active && is_focusable(view, &self.overflowing))
    }

    /// Whether `view` takes input, and no dialog covers it.
    pub fn can_focus(&self, view: &View) -> bool {
        is_focusable(view, &self.overflowing) && self.top().order.contains(view)
    }

    /// Whether `view` was in the tree when its part of that was last updated.
    pub fn knows(&self, view: &View) -> bool {
        self.dialogs.iter().chain([&self.screen]).any(|layer| layer.order.contains(view))
    }

    /// Focuses `view`, as a click on it does, if it [can be](Self::can_focus).
    pub fn set(&mut self, view: &View) {
        if self.can_focus(view) {
            self.top_mut().set(Some(view.clone()));
            self.is_active = true;
            self.tell();
        }
    }

    /// Focuses the first view, or with [`Direction::Previous`] the last, as when Tab comes in from outside.
    pub fn enter(&mut self, direction: Direction) {
        let first = self.top().entrance(direction, &|view| is_focusable(view, &self.overflowing));
        first.iter().for_each(|view| self.set(view));
    }

    /// The view that Tab or Shift-Tab goes to, unless the focus is at that end.
    pub(super) fn neighbour(&self, direction: Direction) -> Option<View> {
        self.top().neighbour(direction, &|view| is_focusable(view, &self.overflowing))
    }

    /// Whether keys that move the focus stop at `view`, which is in the top layer.
    pub(super) fn is_stop(&self, view: &View) -> bool {
        is_focusable(view, &self.overflowing) && !self.top().is_in_other_row(view)
    }

    /// Whether the keyboard is this tree's, even if no view has the focus.
    pub fn is_active(&self) -> bool {
        self.is_active
    }

    /// Takes the keyboard from a tree that is part of a larger app, or gives it back to the view that had it.
    ///
    /// A click and a view's request for the focus make it active too.
    pub fn set_active(&mut self, is_active: bool) {
        self.is_active = is_active;
        self.tell();
    }

    /// Sets whether Tab goes round from the last view to the first. If not, it [leaves](super::KeyUse::Leaves).
    pub fn set_wraps(&mut self, wraps: bool) {
        self.wraps = wraps;
    }

    /// Whether a dialog is open.
    pub fn is_in_dialog(&self) -> bool {
        !self.dialogs.is_empty()
    }

    /// Notes the views that need the focus to be scrolled by keys. Call it before the update that follows a layout.
    pub fn note_layout(&mut self, layout: &Layout) {
        let overflowing = layout.views.iter().filter(|placed| placed.overflows());
        self.overflowing = overflowing.map(|placed| placed.view.clone()).collect();
    }

    /// Catches up with the tree, and calls the listeners of the views that gain or lose the focus.
    ///
    /// It says whether a view has asked for the focus and got it. That one should be scrolled into sight.
    pub fn update(&mut self) -> bool {
        let mut known = mem::take(&mut self.dialogs);
        for dialog in open_dialogs(&self.screen.root) {
            let index = known.iter().position(|layer| layer.root == dialog);
            self.dialogs
                .push(index.map_or_else(|| Layer::new(dialog), |index| known.swap_remove(index)));
        }

        let gives_up =
            self.told.iter().filter(|view| view.common().gives_up_focus.take()).count() > 0;
        let can_focus = |view: &View| is_focusable(view, &self.overflowing);
        for layer in self.dialogs.iter_mut().chain([&mut self.screen]) {
            if gives_up && layer.holder() == self.told.first() {
                layer.clear();
            }
        }
        let top = self.dialogs.last_mut().unwrap_or(&mut self.screen);
        top.update(&can_focus);
        let is_granted = top.grant_request(&can_focus);
        self.is_active |= is_granted;
        self.tell();
        is_granted
    }

    /// Runs any pending frame and updates the focus, until the listeners of one leave the other nothing to do.
    ///
    /// It answers as [`update`](Self::update) does.
    pub fn settle(&mut self) -> bool {
        let mut is_granted = false;
        // Listeners may pass the focus to each other without end.
        for _ in 0..binding::frame::MAX_ROUNDS {
            binding::frame::run();
            let before = self.told.clone();
            is_granted |= self.update();
            if self.told == before {
                break;
            }
        }
        is_granted
    }

    /// Tells the views that have lost the focus, and then those that have gained it.
    fn tell(&mut self) {
        let now: Vec<_> = self.view().into_iter().flat_map(View::outwards_in_layer).collect();
        let before = mem::replace(&mut self.told, now.clone());
        for view in before.iter().filter(|view| !now.contains(view)) {
            view.perform_leave();
            view.common().tell_focus(false);
        }
        now.iter().for_each(|view| view.common().tell_focus(true));
    }

    pub(super) fn top(&self) -> &Layer {
        self.dialogs.last().unwrap_or(&self.screen)
    }

    fn top_mut(&mut self) -> &mut Layer {
        self.dialogs.last_mut().unwrap_or(&mut self.screen)
    }
}

/// The views outlive their screen. No user has moved the focus, so no listener hears of this.
impl Drop for Focus {
    fn drop(&mut self) {
        self.told.iter().for_each(|view| view.common().has_focus.set(false));
    }
}

impl std::fmt::Debug for Focus {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Focus").field("view", &self.view()).finish_non_exhaustive()
    }
}

fn is_focusable(view: &View, overflowing: &[View]) -> bool {
    // Without the focus, there would be no key that scrolls it by a row.
    let only_scrolls = || {
        overflowing.contains(view)
            && view.accepts_input()
            && !reading_order(view).iter().any(View::takes_focus)
    };
    view.takes_focus() || only_scrolls()
}
