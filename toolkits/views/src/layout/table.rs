//! Where a table's header goes, and how wide its columns are. The items have no say in either.

use super::ruler::Ruler;
use super::share::Claim;
use super::stack::Stack;
use super::{Area, Axis, content};
use crate::table::shown_columns;
use crate::{AsView, Kind, TableColumn, TablePart, View};

// These are in cells.
const GAP: usize = 1;
/// What a table asks for on behalf of a column that has no `width`, unless its title needs more.
const COLUMN_WIDTH: usize = 12;

/// The headings of a header or the cells of a row, which all divide their width alike.
pub(super) fn stack(view: &View, ruler: &Ruler<'_>) -> Option<Stack> {
    let is_header = match view.table_part()? {
        TablePart::Header => true,
        TablePart::Row => false,
        TablePart::Table | TablePart::Cell => return None,
    };
    let columns = shown_columns(&view.parent()?.table_header()?);
    let children =
        if is_header { columns.iter().map(AsView::as_view).collect() } else { view.children() };
    let claims = columns.iter().map(|column| claim(column, ruler)).collect();
    Some(Stack::new(Axis::Horizontal, children, GAP * ruler.units.column).with_widths(claims))
}

fn claim(column: &TableColumn, ruler: &Ruler<'_>) -> Claim {
    let width = ruler.natural_width(&column.as_view());
    let weight = if column.width().is_some() { 0 } else { column.weight().max(1).into() };
    Claim { least: width, natural: width, weight, stretches: false }
}

pub(super) fn natural_width(header: &View, ruler: &Ruler<'_>) -> usize {
    let extra = |column: &TableColumn| {
        let wanted = if column.width().is_some() { 0 } else { COLUMN_WIDTH * ruler.units.column };
        wanted.saturating_sub(ruler.natural_width(&column.as_view()))
    };
    let extras: usize = shown_columns(header).iter().map(extra).sum();
    ruler.natural_width(header) + extras + ruler.units.bar
}

/// The height of the header, which is 0 for any view but a table.
pub(super) fn header_height(view: &View, width: usize, ruler: &Ruler<'_>) -> usize {
    view.table_header().map_or(0, |header| ruler.heights(&header, width).natural)
}

/// Takes the place of any header off the top of `area`. The header gives way before the rows have no room.
pub(super) fn take_header(view: &View, area: &mut Area, ruler: &Ruler<'_>) -> Option<(View, Area)> {
    let header = view.table_header()?;
    let width = if ruler.whole { area.width } else { content::beside_bar(area.width, ruler) };
    let height = header_height(view, width, ruler);
    let has_rows = matches!(view.kind(), Kind::ListView(list) if !list.is_empty());
    if area.height < height + usize::from(has_rows) {
        return None;
    }
    let place = Area { width, height, ..*area };
    (area.y, area.height) = (area.y + height, area.height - height);
    Some((header, place))
}
