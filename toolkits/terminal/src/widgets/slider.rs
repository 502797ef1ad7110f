use binding_views::Slider;

use super::{Input, State, Widget};
use crate::screen::Canvas;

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
            Input::Key(_) | Input::Paste(_) | Input::SecondaryClick { .. } => return false,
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

fn knob(slider: &Slider, width: usize) -> usize {
    (slider.fraction() * width.saturating_sub(1) as f64).round() as usize
}
