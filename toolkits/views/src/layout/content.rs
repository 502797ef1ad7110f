//! How each kind of view sizes and arranges what is within its border and padding.

use super::grid::GridLayout;
use super::ruler::{Heights, Ruler};
use super::stack::{Slots, Stack};
use super::{Area, Axis, Scroll, table, tabs};
use crate::{Kind, ListView, TablePart, View};

// These are in cells. The content has no say in them, or the layout would shift as that changes.
const FIELD_WIDTH: usize = 20;
const TEXT_AREA_HEIGHT: usize = 4;
const LIST_HEIGHT: usize = 8;
const IMAGE_SIZE: (usize, usize) = (8, 4);

fn stack(view: &View, ruler: &Ruler<'_>) -> Option<Stack> {
    if let Some(stack) = table::stack(view, ruler) {
        return Some(stack);
    }
    let (axis, spacing) = match view.kind() {
        Kind::Row(row) => (Axis::Horizontal, row.spacing()),
        Kind::Column(column) => (Axis::Vertical, column.spacing()),
        Kind::Frame(frame) => (Axis::Vertical, frame.spacing()),
        Kind::Tab(page) => (Axis::Vertical, page.spacing()),
        Kind::Dialog(dialog) => (Axis::Vertical, dialog.spacing()),
        Kind::ScrollView(pane) => (Axis::Vertical, pane.spacing()),
        _ => return None,
    };
    let cell = if axis == Axis::Horizontal { ruler.units.column } else { ruler.units.gap_row };
    Some(Stack::new(axis, view.children(), usize::from(spacing) * cell))
}

/// The width at which nothing wraps or is cut.
pub(super) fn natural_width(view: &View, ruler: &Ruler<'_>) -> usize {
    if let Some(header) = view.table_header() {
        return table::natural_width(&header, ruler);
    }
    match (view.kind(), stack(view, ruler)) {
        // With room for the bar, so that nothing wraps when that appears.
        (Kind::ScrollView(_), Some(stack)) => stack.natural_width(ruler) + ruler.units.bar,
        (_, Some(stack)) => stack.natural_width(ruler),
        (Kind::Grid(grid), _) => GridLayout::new(&grid, ruler).natural_width(),
        (Kind::Tabs(view), _) => tabs::natural_width(&view, ruler),
        (Kind::ImageView(_), _) => IMAGE_SIZE.0 * ruler.units.column,
        _ if stretches(view, Axis::Horizontal, ruler) => FIELD_WIDTH * ruler.units.column,
        _ => ruler.metrics.content_width(view),
    }
}

pub(super) fn heights(view: &View, width: usize, ruler: &Ruler<'_>) -> Heights {
    let units = ruler.units;
    let shrinking = |natural: usize| Heights { least: natural.min(units.row), natural };
    match (view.kind(), stack(view, ruler)) {
        (Kind::ScrollView(_), Some(stack)) => shrinking(stack.heights(width, ruler).natural),
        (_, Some(stack)) => stack.heights(width, ruler),
        (Kind::Grid(grid), _) => GridLayout::new(&grid, ruler).heights(width),
        (Kind::Tabs(view), _) => tabs::heights(&view, width, ruler),
        (Kind::ListView(list), _) if ruler.whole => {
            let rows = (0..list.len()).filter_map(|index| list.row(index));
            let rows: usize = rows.map(|row| ruler.row_height(&row, width)).sum();
            Heights::exactly(table::header_height(view, width, ruler) + rows)
        }
        (Kind::ListView(_), _) => {
            shrinking(table::header_height(view, width, ruler) + LIST_HEIGHT * units.row)
        }
        (Kind::TextArea(_), _) if ruler.whole => {
            Heights::exactly(ruler.metrics.text_height(view, width))
        }
        (Kind::TextArea(_), _) => shrinking(TEXT_AREA_HEIGHT * units.row),
        (Kind::Canvas(_) | Kind::Embedded(_), _) => shrinking(LIST_HEIGHT * units.picture_row),
        (Kind::ImageView(_), _) => Heights::exactly(IMAGE_SIZE.1 * units.picture_row),
        (Kind::TextView(_), _) => Heights::exactly(ruler.metrics.text_height(view, width)),
        _ => Heights::exactly(units.row),
    }
}

/// Whether it takes a share of what a row or a column has left over.
pub(super) fn stretches(view: &View, axis: Axis, ruler: &Ruler<'_>) -> bool {
    match view.kind() {
        Kind::ListView(_) | Kind::Canvas(_) | Kind::Embedded(_) | Kind::TextArea(_) => true,
        Kind::EditText(_) | Kind::Slider(_) | Kind::ProgressBar(_) => axis == Axis::Horizontal,
        Kind::Grid(grid) => GridLayout::new(&grid, ruler).stretches(axis),
        Kind::Tabs(view) => tabs::stretches(&view, axis, ruler),
        _ => stack(view, ruler).is_some_and(|stack| stack.stretches(axis, ruler)),
    }
}

/// Whether, with no alignment, it takes the whole width of a column or height of a row.
pub(super) fn fills(view: &View, axis: Axis) -> bool {
    match view.kind() {
        Kind::Button(_) | Kind::CheckBox(_) | Kind::Dropdown(_) | Kind::ImageView(_) => false,
        Kind::RadioButton(_) | Kind::Shortcut(_) => false,
        // A cell of text lines up with the controls in the cells beside it.
        _ if view.table_part() == Some(TablePart::Cell) => axis == Axis::Horizontal,
        Kind::TextView(_) | Kind::EditText(_) | Kind::Slider(_) | Kind::ProgressBar(_) => {
            axis == Axis::Horizontal
        }
        _ => true,
    }
}

/// Divides `area` among any children.
pub(super) fn arrange(view: &View, area: Area, ruler: &Ruler<'_>) -> Option<Slots> {
    match view.kind() {
        Kind::ScrollView(_) => Some(arrange_scrolling(&stack(view, ruler)?, area, ruler)),
        Kind::Dialog(_) => {
            let stack = stack(view, ruler)?;
            let fits = stack.heights(area.width, ruler).least <= area.height;
            Some(if fits {
                stack.arrange(area, ruler)
            } else {
                arrange_scrolling(&stack, area, ruler)
            })
        }
        Kind::ListView(list) => (!ruler.whole).then(|| arrange_rows(&list, area, ruler)),
        Kind::Grid(grid) => Some(GridLayout::new(&grid, ruler).arrange(area)),
        Kind::Tabs(view) => Some(tabs::arrange(&view, area, ruler)),
        _ => as_root(view, area).or_else(|| Some(stack(view, ruler)?.arrange(area, ruler))),
    }
}

/// Where `view` only stands in for a layout's root, that gets the room which it would have by itself.
fn as_root(view: &View, area: Area) -> Option<Slots> {
    let children = view.common().stands_in.get().then(|| view.children())?;
    let [root] = &children[..] else { return None };
    let uses_room = fills(root, Axis::Vertical) || root.vertical_align().is_some();
    let children = vec![(root.clone(), area)];
    (root.takes_room() && uses_room).then_some(Slots {
        along: Axis::Vertical,
        children,
        scroll: Scroll::Fixed,
    })
}

fn arrange_scrolling(stack: &Stack, mut area: Area, ruler: &Ruler<'_>) -> Slots {
    if stack.heights(area.width, ruler).natural > area.height {
        area.width = beside_bar(area.width, ruler);
    }
    area.height = area.height.max(stack.heights(area.width, ruler).natural);
    Slots { scroll: Scroll::Content(area.height), ..stack.arrange(area, ruler) }
}

fn arrange_rows(list: &ListView, area: Area, ruler: &Ruler<'_>) -> Slots {
    // The bar's room is kept free, so that no row wraps anew when the bar appears.
    let width = beside_bar(area.width, ruler);
    let shown = list.show_rows(area.height, |row| ruler.row_height(row, width));
    let children = shown.rows.into_iter().scan(area.y, |y, (row, height)| {
        let slot = Area { x: area.x, y: *y, width, height };
        *y += height;
        Some((row, slot))
    });
    let scroll = Scroll::Rows { hidden: shown.hidden, thumb: shown.thumb };
    Slots { along: Axis::Vertical, children: children.collect(), scroll }
}

/// The bar gives way before the content is left with no room.
pub(super) fn beside_bar(width: usize, ruler: &Ruler<'_>) -> usize {
    if width > ruler.units.bar { width - ruler.units.bar } else { width }
}
