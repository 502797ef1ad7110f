//! egui takes all the events of a pass at once, so text that is typed quickly after a Tab or a
//! click would land in the wrong view. This holds such events back for a pass of their own.

use std::collections::VecDeque;

use egui::{Event, Key};

/// The passes that egui needs to move the focus and hand a view its arrow keys.
const SETTLING_PASSES: u8 = 2;

#[derive(Default)]
pub(super) struct Pacing {
    waiting: VecDeque<Event>,
    pause: u8,
    /// The number of the pass that was last given events, and how many.
    given: Option<(u64, usize)>,
}

impl Pacing {
    /// Takes new `events`, and leaves those that are due in `pass`. Says whether to run another.
    pub fn pace(&mut self, pass: u64, events: &mut Vec<Event>) -> bool {
        // A hidden window runs no pass, and eframe offers the same events again.
        let unused = self.given.filter(|given| given.0 == pass).map(|given| given.1);
        for event in events.drain(unused.unwrap_or(0).min(events.len())..) {
            // A key that is held must not queue up faster than it is served.
            if !(may_move_focus(&event) && self.waiting.back() == Some(&event)) {
                self.waiting.push_back(event);
            }
        }
        if unused.is_some() {
            return false;
        }
        if self.pause > 0 {
            self.pause -= 1;
        } else if self.waiting.front().is_some_and(may_move_focus) {
            events.extend(self.waiting.pop_front());
            self.pause = SETTLING_PASSES;
        } else {
            let due = self.waiting.iter().position(may_move_focus).unwrap_or(self.waiting.len());
            events.extend(self.waiting.drain(..due));
        }
        self.given = Some((pass, events.len()));
        self.pause > 0 || !self.waiting.is_empty()
    }
}

fn may_move_focus(event: &Event) -> bool {
    match event {
        Event::Key { key, pressed: true, .. } => matches!(key, Key::Tab | Key::Enter | Key::Escape),
        Event::PointerButton { pressed, .. } => !pressed,
        _ => false,
    }
}

#[cfg(test)]
mod tests {
    use egui::Modifiers;

    use super::*;

    fn text(text: &str) -> Event {
        Event::Text(text.into())
    }

    fn tab() -> Event {
        let modifiers = Modifiers::NONE;
        Event::Key { key: Key::Tab, physical_key: None, pressed: true, repeat: false, modifiers }
    }

    #[test]
    fn a_hidden_window_keeps_its_events_in_order_and_sleeps() {
        let (mut pacing, mut events) = (Pacing::default(), vec![tab(), text("a")]);
        pacing.pace(0, &mut events);
        for _ in 0..5 {
            assert!(!pacing.pace(0, &mut events));
        }
        let (mut served, mut pass) = (std::mem::take(&mut events), 1);
        while pacing.pace(pass, &mut events) {
            served.append(&mut events);
            pass += 1;
        }
        assert_eq!([served, events].concat(), [tab(), text("a")]);
    }

    #[test]
    fn text_on_either_side_of_a_tab_comes_in_other_passes() {
        let mut events = vec![text("a"), text("b"), tab(), text("c")];
        let (mut pacing, mut passes) = (Pacing::default(), Vec::new());
        while pacing.pace(passes.len() as u64, &mut events) {
            passes.push(std::mem::take(&mut events));
        }
        assert_eq!(passes, [vec![text("a"), text("b")], vec![tab()], vec![], vec![]]);
        assert_eq!(events, [text("c")]);
    }
}
