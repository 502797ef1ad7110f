use binding_views::Dropdown;

use super::{State, Widget};
use crate::screen::Canvas;
use crate::text;

/// The cells of `[ ` and ` ▾ ]`.
const DECORATION: usize = 6;

impl Widget for Dropdown {
    /// That of the widest entry, or a row would shift as the user chooses.
    fn natural_width(&self) -> usize {
        let widest = self.entries().iter().map(|entry| text::width(entry)).max().unwrap_or(0);
        widest.max(text::width(&self.hint())) + DECORATION
    }

    fn paint(&self, canvas: &mut Canvas<'_>, state: &mut State) {
        let (entries, hint, style) = (self.entries(), self.hint(), state.pressable_style());
        let (label, label_style) = match self.selected().and_then(|index| entries.get(index)) {
            Some(entry) => (entry, style),
            None => (&hint, style.dim()),
        };
        let width = canvas.width();
        canvas.repeat(.., 0, " ", style);
        // Where room is short, the label matters more than the brackets.
        if width <= DECORATION + 1 && text::width(label) + DECORATION > width && !label.is_empty() {
            return canvas.print(0, 0, text::glyphs(label), label_style);
        }
        let Some(room) = width.checked_sub(DECORATION) else {
            return canvas.print(0, 0, text::glyphs("▾"), style);
        };
        canvas.print(0, 0, text::glyphs("["), style);
        canvas.print(2, 0, text::glyphs(&text::shorten(label, room)), label_style);
        canvas.print(width - 3, 0, text::glyphs("▾ ]"), style);
    }
}
