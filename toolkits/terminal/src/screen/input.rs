//! Routes events: to an open list first, then by the views' own rules, and else to the screen's own keys.

use binding_views::input::KeyUse;
use binding_views::{Highlight, Key, KeyPress, Kind, ListReply, View, window};
use crossterm::event::Event;

use super::{Popup, Screen, keys};
use crate::widgets::{Input, State, widget};

impl Screen {
    /// Acts on `event`, and says whether the screen may have changed. The screen must be settled.
    pub fn handle(&mut self, event: &Event) -> bool {
        match event {
            Event::Key(key) if !key.is_release() => match keys::translate(*key) {
                Some(key) if key == Key::Char('c').ctrl() => window().perform_close(),
                Some(key) => self.press(key),
                None => return false,
            },
            Event::Paste(text) => _ = self.offer(Input::Paste(text)),
            Event::Mouse(mouse) => return self.point(*mouse),
            Event::Resize(..) => self.scrolling.follow_resize(),
            _ => return false,
        }
        true
    }

    fn press(&mut self, key: KeyPress) {
        if let Some(popup) = &mut self.popup {
            let reply = popup.press(key);
            self.popup.take_if(|_| reply != ListReply::StayOpen);
            if reply != ListReply::CloseAndPassOn {
                return;
            }
        }
        let state = self.focus.view().map(|view| self.input_state(view)).unwrap_or_default();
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
            (KeyUse::AtFocus, _) => self.scrolling.follow_focus(),
            (KeyUse::Unused, Key::PageDown) => self.turn_page(1),
            (KeyUse::Unused, Key::PageUp) => self.turn_page(-1),
            (KeyUse::Unused, Key::Escape) => window().perform_back(),
            _ => {}
        }
    }

    fn turn_page(&mut self, pages: isize) {
        self.scrolling.turn_page(&self.layout, &self.focus, pages);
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
