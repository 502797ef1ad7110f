//! The keys that turn the pages of tabs.

use super::Focus;
use crate::{AsView, Key, KeyPress, Kind, Tabs, View};

/// Acts on a key while the strip has the focus, and says whether it has a use for it.
pub(super) fn operate_tabs(tabs: &Tabs, key: KeyPress) -> bool {
    match key.key() {
        Key::Left => tabs.perform_steps(-1),
        Key::Right => tabs.perform_steps(1),
        Key::Home => tabs.perform_edit(tabs.choices().first().copied()),
        Key::End => tabs.perform_edit(tabs.choices().last().copied()),
        _ => return false,
    }
    true
}

impl Focus {
    /// With Ctrl, Page Up and Page Down go round the pages of the nearest tabs that the focus is in.
    pub(super) fn turn_tab(&mut self, key: KeyPress) -> bool {
        let is_forwards = key == Key::PageDown.ctrl();
        if !is_forwards && key != Key::PageUp.ctrl() {
            return false;
        }
        let mut around = self.view().into_iter().flat_map(View::outwards_in_layer);
        let nearest = around.find_map(|view| match view.kind() {
            Kind::Tabs(tabs) => Some(tabs),
            _ => None,
        });
        let Some(tabs) = nearest else { return false };
        let (choices, shown) = (tabs.choices(), tabs.shown());
        let target = if is_forwards {
            choices.iter().find(|index| Some(**index) > shown).or(choices.first())
        } else {
            choices.iter().rfind(|index| Some(**index) < shown).or(choices.last())
        };
        if target.copied() != shown {
            // The focus leaves first, so that a field commits its edit while it still takes input.
            self.set(&tabs.as_view());
            tabs.perform_edit(target.copied());
        }
        true
    }
}

/// The tabs that have put away the page which `view` is on. Their strip takes the focus over.
pub(super) fn concealing_tabs(view: &View) -> Option<View> {
    view.outwards_in_layer().filter(|around| around.common().is_concealed()).last()?.parent()
}
