//! Who gets a key: the focused view, the views round it, a shortcut, or the focus itself.

use super::grid::Arrow;
use super::{Direction, Focus};
use crate::{Key, KeyPress, Kind, View};

/// What became of a key that a back end gave to [`Focus::press`].
///
/// ```
/// use binding_views::input::{Focus, KeyUse};
/// use binding_views::{AsView, Button, Key};
///
/// let mut focus = Focus::new(Button::default().as_view());
/// focus.update();
/// assert_eq!(focus.press(Key::Enter.into(), |_| false), KeyUse::AtFocus);
/// assert_eq!(focus.press(Key::Escape.into(), |_| false), KeyUse::Unused);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum KeyUse {
    /// The focused view has taken it, or the focus has moved. That view should be scrolled into sight.
    AtFocus,
    /// A view round the focus, a shortcut or a dialog has taken it.
    Elsewhere,
    /// It is a Tab past the end of a tree that does not [wrap](Focus::set_wraps). The focus has not moved.
    Leaves(Direction),
    /// No view has a use for it. The back end [turns a page](super::Scrolling::turn_page) for Page Up and Page Down,
    /// and goes back for Esc.
    Unused,
}

impl Focus {
    /// Offers a key to each that may want it, until one takes it.
    ///
    /// `operate` is the back end's own part: it edits a field's text or opens a dropdown's list, and says whether
    /// the focused view has a use for the key in that way. An open list gets its keys [apart](crate::Highlight::press).
    pub fn press(&mut self, key: KeyPress, operate: impl FnOnce(&View) -> bool) -> KeyUse {
        let focused = self.view().cloned();
        if focused.as_ref().is_some_and(|view| view.common().offer_key(key)) {
            return KeyUse::AtFocus;
        }
        // Back ends differ in which of these a field edits with, and a shortcut must work on all.
        if key.is_command() && self.press_shortcut(key) {
            return KeyUse::Elsewhere;
        }
        // A list would take these for its own Page Up and Page Down.
        if self.turn_tab(key) {
            return KeyUse::AtFocus;
        }
        if focused.as_ref().is_some_and(|view| operate(view) || view.operate(key)) {
            return KeyUse::AtFocus;
        }
        if self.rise(focused.as_ref(), key) || self.press_shortcut(key) {
            return KeyUse::Elsewhere;
        }
        self.navigate(key)
    }

    /// Offers `key` to the listeners of the views round `focused`. With no focus, all containers are round it.
    fn rise(&self, focused: Option<&View>, key: KeyPress) -> bool {
        let around: Vec<_> = match focused {
            Some(view) => view.outwards_in_layer().skip(1).collect(),
            None => self.reachable().filter(|view| !view.takes_focus()).cloned().collect(),
        };
        around.iter().any(|view| view.common().offer_key(key))
    }

    fn press_shortcut(&self, key: KeyPress) -> bool {
        let is_for_key =
            |view: &&View| matches!(view.kind(), Kind::Shortcut(it) if it.keys() == Some(key));
        self.reachable().find(is_for_key).map(View::perform_click).is_some()
    }

    /// The views that keys can reach, from the last and innermost.
    fn reachable(&self) -> impl Iterator<Item = &View> {
        let layer = self.top();
        layer.order.iter().rev().filter(|view| view.accepts_input() && !layer.is_in_other_row(view))
    }

    fn navigate(&mut self, key: KeyPress) -> KeyUse {
        let direction = match key.key() {
            Key::Tab if key.has_shift() => Direction::Previous,
            Key::Tab | Key::Down | Key::Right => Direction::Next,
            Key::Up | Key::Left => Direction::Previous,
            Key::Escape => return self.dismiss(),
            _ => return KeyUse::Unused,
        };
        let is_sideways = matches!(key.key(), Key::Left | Key::Right);
        let neighbour = match key.key() {
            Key::Tab => self.neighbour(direction),
            _ => self.arrow_target(Arrow { direction, is_sideways }),
        };
        match (key.key(), neighbour) {
            (_, None) if is_sideways => return KeyUse::Unused,
            (_, Some(neighbour)) => self.set(&neighbour),
            (Key::Tab, None) if !self.wraps && !self.is_in_dialog() => {
                return KeyUse::Leaves(direction);
            }
            (_, None) => self.enter(direction),
        }
        KeyUse::AtFocus
    }

    /// A dialog takes Esc even if nothing listens, so that the screen under it never goes back.
    fn dismiss(&self) -> KeyUse {
        match self.top().root.kind() {
            Kind::Dialog(dialog) if self.is_in_dialog() => {
                dialog.perform_dismiss();
                KeyUse::Elsewhere
            }
            _ => KeyUse::Unused,
        }
    }
}

/// Whether the nearest container of both views puts them side by side.
pub(super) fn share_a_row(one: &View, other: &View) -> bool {
    let around_other: Vec<_> = other.outwards_in_layer().collect();
    let nearest = one.outwards_in_layer().find(|view| around_other.contains(view));
    nearest.is_some_and(|view| matches!(view.kind(), Kind::Row(_)))
}
