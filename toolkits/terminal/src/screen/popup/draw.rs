//! Where the open list goes, and how it looks.

use binding_views::AsView;
use binding_views::layout::Area;
use ratatui_core::buffer::Buffer;
use ratatui_core::style::Style;

use super::Popup;
use crate::screen::Canvas;
use crate::screen::sight::Sight;
use crate::screen::style::style_of;
use crate::text;

/// The border, the highlight's mark and a space.
const AROUND_ENTRY: usize = 4;

/// The least size at which a border leaves a useful list.
const BORDERED_SIZE: (usize, usize) = (8, 4);

impl Popup {
    /// Paints the list next to `anchor`, which is where the dropdown is on the `screen`.
    pub(in crate::screen) fn draw(&mut self, buffer: &mut Buffer, screen: Area, anchor: Area) {
        let entries = self.dropdown.entries();
        let widest = entries.iter().map(|entry| text::width(entry)).max().unwrap_or(0);
        (self.area, self.list) = place(screen, anchor, widest, entries.len());
        self.viewport.resize(self.list.height, entries.len());
        let highlight = self.highlight.index();
        self.viewport.reveal(highlight..highlight + 1);

        let sight = Sight { raised: 0, clip: screen };
        let own = style_of(&self.dropdown.as_view());
        let colors = Style { fg: own.fg, bg: own.bg, ..Style::new() };
        let bordered = self.list.width < self.area.width;
        let mut canvas = Canvas::new(buffer, self.area, sight, colors);
        canvas.clear();
        if bordered {
            canvas.outline(Style::new());
            for y in self.viewport.thumb().unwrap_or_default() {
                canvas.repeat(self.area.width - 1.., y + 1, "┃", Style::new());
            }
        }

        let mut canvas = Canvas::new(buffer, self.list, sight, colors);
        let shown = entries.iter().enumerate().skip(self.viewport.top()).take(self.list.height);
        for (y, (index, entry)) in shown.enumerate() {
            let highlighted = index == highlight;
            let style = if highlighted { Style::new().reversed() } else { Style::new() };
            canvas.repeat(.., y, " ", style);
            if bordered {
                let mark = if highlighted { '›' } else { ' ' };
                let row = format!("{mark}{}", text::shorten(entry, self.list.width - 1));
                canvas.print(0, y, text::glyphs(&row), style);
            } else {
                canvas.print(0, y, text::glyphs(entry), style);
            }
        }
    }
}

/// The list's place with its border and without: below the anchor, or above if that shows more, or
/// over it where neither has room.
fn place(screen: Area, anchor: Area, widest: usize, count: usize) -> (Area, Area) {
    let line = usize::from(screen.width >= BORDERED_SIZE.0 && screen.height >= BORDERED_SIZE.1);
    let width = (widest + line * AROUND_ENTRY).max(anchor.width).min(screen.width);
    let wanted = count + 2 * line;
    let above = anchor.y.min(screen.height);
    let below = screen.height.saturating_sub(anchor.y + 1);

    let (y, height) = if above.max(below) < wanted.min(BORDERED_SIZE.1) {
        let height = wanted.min(screen.height);
        (above.min(screen.height - height), height)
    } else if below >= wanted.min(above) {
        (anchor.y + 1, wanted.min(below))
    } else {
        (above - wanted.min(above), wanted.min(above))
    };
    let x = anchor.x.min(screen.width - width);
    let list =
        Area { x: x + line, y: y + line, width: width - 2 * line, height: height - 2 * line };
    (Area { x, y, width, height }, list)
}
