//! A row of titles over a line, which is heavy under the page that is shown.

use binding_views::Tabs;
use binding_views::layout::TabStrip;

use super::{Input, State, Widget};
use crate::screen::Canvas;
use crate::text;

/// A space on each side of a title.
const MARGINS: usize = 2;

impl Widget for Tabs {
    fn natural_width(&self) -> usize {
        self.titles().iter().map(|title| title_width(&title.text)).sum()
    }

    fn paint(&self, canvas: &mut Canvas<'_>, state: &mut State) {
        let strip = strip(self, canvas.width());
        canvas.repeat(.., 1, "─", state.line_style().dim());
        for (title, place) in strip.titles.into_iter().filter(|(_, place)| !place.is_empty()) {
            let style =
                if title.is_shown { state.pressable_style().bold() } else { state.text_style() };
            let style = if title.is_enabled { style } else { style.dim() };
            // Where room is short, the title matters more than its margins.
            let label = if place.len() < title_width(&title.text) {
                text::shorten(&title.text, place.len()).into_owned()
            } else {
                format!(" {} ", title.text)
            };
            canvas.print(place.start, 0, text::glyphs(&label), style);
            if title.is_shown {
                let line = state.line_style();
                canvas.repeat(place, 1, "━", if state.disabled { line } else { line.not_dim() });
            }
        }
        canvas.repeat(strip.earlier, 0, "‹", state.line_style());
        canvas.repeat(strip.later, 0, "›", state.line_style());
    }

    fn handle(&self, input: Input<'_>, state: &State) -> bool {
        let Input::Click { x, y: 0 } = input else { return false };
        self.perform_edit(strip(self, state.content.width).page_at(x));
        true
    }
}

fn strip(tabs: &Tabs, width: usize) -> TabStrip {
    tabs.strip(width, 1, title_width)
}

fn title_width(title: &str) -> usize {
    text::width(title) + MARGINS
}
