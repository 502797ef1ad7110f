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
}

impl Pacing {
    /// Takes new `events`, and leaves those that are due. Says whether there is more to come.
    pub fn pace(&mut self, events: &mut Vec<Event>) -> bool {
        for event in events.drain(..) {
            // A key that is held must not queue up faster than it is served.
            if !(may_move_focus(&event) && self.waiting.back() == Some(&event)) {
                self.waiting.push_back(event);
            }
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

    #[test]
    fn text_on_either_side_of_a_tab_comes_in_other_passes() {
        let text = |text: &str| Event::Text(text.into());
        let tab = Event::Key {
            key: Key::Tab,
            physical_key: None,
            pressed: true,
            repeat: false,
            modifiers: Modifiers::NONE,
        };
        let mut events = vec![text("a"), text("b"), tab.clone(), text("c")];
        let (mut pacing, mut passes) = (Pacing::default(), Vec::new());
        while pacing.pace(&mut events) {
            passes.push(std::mem::take(&mut events));
        }
        assert_eq!(passes, [vec![text("a"), text("b")], vec![tab], vec![], vec![]]);
        assert_eq!(events, [text("c")]);
    }
}
