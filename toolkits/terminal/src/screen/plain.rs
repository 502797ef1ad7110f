//! The screen as plain text.

use std::io::{self, Write};

use binding_views::View;
use ratatui_core::buffer::{Buffer, CellWidth};
use ratatui_core::layout::Rect;

use super::Screen;
use super::sight::Sight;
use crate::layout::{Area, Layout};

/// Content of any height is painted a page at a time, which bounds the buffer.
const PAGE_HEIGHT: u16 = 4096;

impl Screen {
    /// Writes the whole of a tree, however tall, with nothing focused.
    pub fn print(root: View, width: u16, out: &mut impl Write) -> io::Result<()> {
        let mut screen = Self { layout: Layout::of(&root, width.into(), None), ..Self::new(root) };
        screen.scrolling.fit(&screen.layout, screen.layout.height, None);
        for top in (0..screen.layout.height).step_by(PAGE_HEIGHT.into()) {
            let left = u16::try_from(screen.layout.height - top).unwrap_or(u16::MAX);
            let mut page = Buffer::empty(Rect::new(0, 0, width, left.min(PAGE_HEIGHT)));
            let clip = Area::sized(width.into(), page.area.height.into());
            screen.sights = screen.scrolling.sights(&screen.layout, Sight { raised: top, clip });
            screen.paint(&mut page);
            rows_of(&page).try_for_each(|row| writeln!(out, "{row}"))?;
        }
        out.flush()
    }
}

/// The text of each row, without trailing spaces.
pub(crate) fn rows_of(buffer: &Buffer) -> impl Iterator<Item = String> {
    (0..buffer.area.height).map(|y| {
        let (mut row, mut x) = (String::new(), 0);
        while let Some(cell) = buffer.cell((x, y)) {
            row.push_str(cell.symbol());
            x += cell.symbol().cell_width().max(1);
        }
        row.truncate(row.trim_end_matches(' ').len());
        row
    })
}

#[cfg(test)]
mod tests {
    use binding_views::{AsView, Column, ScrollView, TextView};

    use super::*;

    #[test]
    fn scroll_views_are_printed_whole_whatever_their_weights() {
        let root = Column::default();
        for text in ["1\n2\n3", "4"] {
            let (pane, label) = (ScrollView::default(), TextView::default());
            label.set_text(text);
            pane.set_weight(1);
            pane.push(&label);
            root.push(&pane);
        }
        let mut out = Vec::new();
        Screen::print(root.as_view(), 9, &mut out).unwrap();
        assert_eq!(out, b"1\n2\n3\n4\n");
    }
}
