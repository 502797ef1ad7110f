//! Routes events: to an open list first, then by the views' own rules, and else to the screen's own keys.

use binding_views::input::{Direction, KeyUse};
use binding_views::{Highlight, Key, KeyPress, Kind, ListReply, View, window};
use crossterm::event::{Event, KeyEvent};

use super::{Popup, Screen, keys};
use crate::widgets::{Input, State, widget};

/// What became of a key.
pub(crate) enum Reply {
    Used,
    Unused,
    /// It is a Tab past the end, where the focus does not wrap.
    Leaves(Direction),
}

impl Screen {
    /// Acts on `event`, and says whether the screen may have changed. The screen must be settled.
    pub fn handle(&mut self, event: &Event) -> bool {
        match event {
            Event::Key(key) if !key.is_release() => match keys::translate(*key) {
                Some(key) if key == Key::Char('c').ctrl() => window().perform_close(),
                Some(key) => _ = self.press(key),
                None => return false,
            },
            Event::Paste(text) => _ = self.paste(text),
            Event::Mouse(mouse) => return self.point(*mouse),
            Event::Resize(..) => self.scrolling.follow_resize(),
            _ => return false,
        }
        true
    }

    /// Acts on a key for a screen that is part of an app, to which Ctrl-C belongs.
    pub fn offer_key(&mut self, event: KeyEvent) -> Reply {
        let is_for_views = |key: &KeyPress| !event.is_release() && *key != Key::Char('c').ctrl();
        keys::translate(event).filter(is_for_views).map_or(Reply::Unused, |key| self.press(key))
    }

    /// Says whether the focused view has a use for `text`.
    pub fn paste(&mut self, text: &str) -> bool {
        self.offer(Input::Paste(text))
    }

    fn press(&mut self, key: KeyPress) -> Reply {
        if let Some(popup) = &mut self.popup {
            let reply = popup.press(key);
            self.popup.take_if(|_| reply != ListReply::StayOpen);
            if reply != ListReply::CloseAndPassOn {
                return Reply::Used;
            }
        }
        let state = self.focus.view().map(|view| self.input_state(view)).unwrap_or_default();
        let had_focus = self.focus.view().is_some();
        let operate = |view: &View| match view.kind() {
            Kind::Dropdown(dropdown) => {
                self.popup =
                    Highlight::opened_by(&dropdown, key).map(|it| Popup::new(dropdown, it));
                self.popup.is_some()
            }
            _ => {
                self.fields.handle(view, Input::Key(key), &state)
                    || widget(view).handle(Input::Key(key), &state)
            }
        };
        match (self.focus.press(key, operate), key.key()) {
            // The key would have moved the focus, but no view can have that.
            (KeyUse::AtFocus, _)
                if !had_focus && self.focus.view().is_none() && !self.focus.is_in_dialog() =>
            {
                return Reply::Unused;
            }
            (KeyUse::AtFocus, _) => self.scrolling.follow_focus(),
            (KeyUse::Unused, Key::PageDown) => return self.turn_page(1),
            (KeyUse::Unused, Key::PageUp) => return self.turn_page(-1),
            (KeyUse::Unused, Key::Escape) => {
                window().perform_back();
                return Reply::Unused;
            }
            (KeyUse::Unused, _) => return Reply::Unused,
            (KeyUse::Leaves(direction), _) => return Reply::Leaves(direction),
            _ => {}
        }
        Reply::Used
    }

    fn turn_page(&mut self, pages: isize) -> Reply {
        let has_turned = self.scrolling.turn_page(&self.layout, &self.focus, pages);
        if has_turned { Reply::Used } else { Reply::Unused }
    }

    /// Gives a click or a paste to the focused view, and says whether it was used.
    pub(super) fn offer(&mut self, input: Input<'_>) -> bool {
        let Some(view) = self.focus.view().filter(|_| self.popup.is_none()) else { return false };
        if let (Kind::Dropdown(dropdown), Input::Click { .. }) = (view.kind(), input) {
            let highlight = Highlight::new(&dropdown);
            self.popup = Some(Popup::new(dropdown, highlight));
        }
        let state = self.input_state(view);
        let used = self.popup.is_some()
            || self.fields.handle(view, input, &state)
            || widget(view).handle(input, &state);
        if used {
            self.scrolling.follow_focus();
        }
        used
    }

    fn input_state(&self, view: &View) -> State {
        let placed = self.layout.index_of(view).map(|index| &self.layout.views[index]);
        State {
            content: placed.map(|placed| placed.content).unwrap_or_default(),
            ..self.state_of(view)
        }
    }
}
