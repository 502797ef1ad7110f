//! The screen as plain text.

use std::collections::HashMap;
use std::io::{self, Write};

use binding_views::layout::{Area, Layout};
use binding_views::{Kind, View};
use ratatui_core::buffer::{Buffer, CellWidth};
use ratatui_core::layout::Rect;

use super::sight::Sight;
use super::{Screen, scrolling};
use crate::widgets::Cells;

/// Content of any height is painted a page at a time, which bounds the buffer.
const PAGE_HEIGHT: u16 = 4096;

/// For each list, the next item to print and where its row starts.
type PrintedLists = HashMap<View, (usize, usize)>;

impl Screen {
    /// Writes the whole of a tree, however tall, with nothing focused.
    pub fn print(root: View, width: u16, out: &mut impl Write) -> io::Result<()> {
        let mut screen = Self {
            layout: Layout::whole(&root, Area::sized(width.into(), 0), &Cells),
            ..Self::new(root)
        };
        let mut lists = PrintedLists::default();
        for top in (0..screen.layout.height).step_by(PAGE_HEIGHT.into()) {
            let left = u16::try_from(screen.layout.height - top).unwrap_or(u16::MAX);
            let mut page = Buffer::empty(Rect::new(0, 0, width, left.min(PAGE_HEIGHT)));
            let clip = Area::sized(width.into(), page.area.height.into());
            screen.paint_whole(&mut page, Sight { raised: top, clip }, &mut lists);
            rows_of(&page).try_for_each(|row| writeln!(out, "{row}"))?;
        }
        out.flush()
    }

    /// Lists have no rows in the layout: one row shows each of their items in turn.
    fn paint_whole(&mut self, page: &mut Buffer, root: Sight, lists: &mut PrintedLists) {
        self.sights = scrolling::sights(&self.layout, root, root);
        self.paint(page, true);
        for (placed, sight) in self.layout.views.iter().zip(&self.sights) {
            let Kind::ListView(list) = placed.view.kind() else { continue };
            let (index, y) = lists.entry(placed.view.clone()).or_insert((0, placed.content.y));
            let sight = sight.within(placed.content, 0);
            let bottom = if sight.clip.is_empty() { 0 } else { sight.raised + sight.clip.bottom() };
            while let Some(row) = list.row(*index).filter(|_| *y < bottom) {
                let layout =
                    Layout::whole(&row, Area { y: *y, height: 1, ..placed.content }, &Cells);
                let next = *y + layout.height;
                Self { layout, ..Self::new(row) }.paint_whole(page, sight, &mut HashMap::new());
                if next > bottom {
                    break;
                }
                (*index, *y) = (*index + 1, next);
            }
        }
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
    use binding_views::{AsView, Column, ScrollView, TextArea, TextView};

    use super::*;

    #[test]
    fn a_text_area_is_printed_whole() {
        let (area, mut out) = (TextArea::default(), Vec::new());
        area.set_text(&format!("one two three{}", "\r\nx".repeat(5000)));
        Screen::print(area.as_view(), 9, &mut out).unwrap();
        assert!(out == format!("one two\nthree\n{}", "x\n".repeat(5000)).as_bytes());
    }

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

    #[test]
    fn a_table_is_printed_whole_under_its_header() {
        use binding_views::{Table, TableColumn};
        binding::bind! {
            struct Squares(numbers: Vec<u32>);
            <Table items={numbers}>
                <TableColumn title="n" width=2> |n| <TextView text={n} /> </TableColumn>
                <TableColumn title="square"> |n| <TextView text={n * n} /> </TableColumn>
            </Table>
        }
        let (squares, mut out) = (Squares::inflate(vec![3, 10]), Vec::new());
        Screen::print(binding::Binding::root(&squares).as_view(), 12, &mut out).unwrap();
        assert_eq!(out, b"n  square\n3  9\n10 100\n");
    }
}
