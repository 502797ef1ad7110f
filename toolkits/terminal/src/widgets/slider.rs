use binding_views::Slider;
use crossterm::event::{KeyCode, KeyEvent};

use super::{Input, State, Widget};
use crate::screen::Canvas;

/// How far an arrow key goes with Shift, Ctrl or Alt.
const STEPS_PER_LEAP: isize = 10;

impl Widget for Slider {
    fn paint(&self, canvas: &mut Canvas<'_>, state: &mut State) {
        let (knob, style) = (knob(self, canvas.width()), state.line_style());
        canvas.repeat(..knob, 0, "━", style);
        canvas.repeat(knob..=knob, 0, "●", style.patch(state.pressable_style()));
        canvas.repeat(knob + 1.., 0, "─", style);
    }

    fn handle(&self, input: Input<'_>, state: &State) -> bool {
        let width = state.content.width;
        match input {
            Input::Key(key) => return press(self, key),
            Input::Paste(_) | Input::SecondaryClick { .. } => return false,
            // A cell stands for many values, and to take hold of the knob is not to move it.
            Input::Click { x, .. } if x == knob(self, width) => {}
            Input::Click { x, .. } | Input::Drag { x, .. } if width > 1 => {
                self.perform_seek(x as f64 / (width - 1) as f64);
            }
            Input::Click { .. } | Input::Drag { .. } => {}
        }
        true
    }
}

fn press(slider: &Slider, key: KeyEvent) -> bool {
    let steps = if key.modifiers.is_empty() { 1 } else { STEPS_PER_LEAP };
    match key.code {
        KeyCode::Left => slider.perform_steps(-steps),
        KeyCode::Right => slider.perform_steps(steps),
        KeyCode::Home => slider.perform_edit(slider.min()),
        KeyCode::End => slider.perform_edit(slider.max()),
        _ => return false,
    }
    true
}

fn knob(slider: &Slider, width: usize) -> usize {
    (slider.fraction() * width.saturating_sub(1) as f64).round() as usize
}
