//! Which cells of a grid each child covers.

use std::ops::Range;

use crate::View;

/// A child of a grid, and the columns and rows that it covers.
pub(crate) struct GridCell {
    pub view: View,
    pub columns: Range<usize>,
    pub rows: Range<usize>,
}

/// Puts each child in the first free cells after the one before it. It never goes back to fill a hole, so
/// the order on the screen is the order of the focus.
pub(super) fn flow(children: Vec<View>, columns: usize) -> Vec<GridCell> {
    // For each column that is in use, the first row in which it is free.
    let mut free_from: Vec<usize> = Vec::new();
    let (mut column, mut row, mut cells) = (0, 0, Vec::new());
    for view in children.into_iter().filter(takes_cell) {
        let (column_span, row_span) = spans(&view);
        let width = column_span.min(columns);
        loop {
            if column + width > columns {
                (column, row) = (0, next_row(&free_from, row, width, columns));
            }
            free_from.resize(free_from.len().max(column + width), 0);
            match free_from[column..column + width].iter().rposition(|free| *free > row) {
                Some(taken) => column += taken + 1,
                None => break,
            }
        }
        free_from[column..column + width].fill(row + row_span);
        cells.push(GridCell { view, columns: column..column + width, rows: row..row + row_span });
        column += width;
    }
    close_up(&mut cells, |cell| &mut cell.columns);
    close_up(&mut cells, |cell| &mut cell.rows);
    cells
}

fn takes_cell(child: &View) -> bool {
    child.visible() && child.chosen_root().is_some_and(|root| root.takes_room())
}

/// The spans of a child, or of the view that it stands in for.
fn spans(child: &View) -> (usize, usize) {
    let root = child.chosen_root().unwrap_or_else(|| child.clone());
    let larger = |span: fn(&View) -> u16| usize::from(span(child).max(span(&root)));
    (larger(View::column_span), larger(View::row_span))
}

/// The next row that may have `width` free cells side by side. It leaps over what long row spans block.
fn next_row(free_from: &[usize], row: usize, width: usize, columns: usize) -> usize {
    let next = row + 1;
    let has_room = free_from.len() < columns
        || free_from.split(|free| *free > next).any(|run| run.len() >= width);
    let soonest_freed = free_from.iter().copied().filter(|free| *free > next).min();
    soonest_freed.filter(|_| !has_room).unwrap_or(next)
}

/// Drops the columns, or the rows, in which no child starts. They would add nothing but gaps.
fn close_up(cells: &mut [GridCell], covered: impl Fn(&mut GridCell) -> &mut Range<usize>) {
    let mut starts: Vec<_> = cells.iter_mut().map(|cell| covered(cell).start).collect();
    starts.sort_unstable();
    starts.dedup();
    let renumbered = |line: usize| starts.partition_point(|start| *start < line);
    for range in cells.iter_mut().map(covered) {
        *range = renumbered(range.start)..renumbered(range.end);
    }
}
