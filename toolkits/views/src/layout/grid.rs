//! How wide a grid's columns are, and how tall its rows.

use std::ops::Range;

use super::ruler::{Heights, Ruler};
use super::share::Claim;
use super::stack::Slots;
use super::tracks::Tracks;
use super::{Area, Axis, Scroll};
use crate::containers::GridCell;
use crate::{Grid, View};

/// A grid's children in their cells, for one layout.
pub(super) struct GridLayout<'a> {
    cells: Vec<GridCell>,
    column_gap: usize,
    row_gap: usize,
    ruler: &'a Ruler<'a>,
}

impl<'a> GridLayout<'a> {
    pub fn new(grid: &Grid, ruler: &'a Ruler<'a>) -> Self {
        let column_gap = usize::from(grid.column_spacing()) * ruler.units.column;
        let row_gap = usize::from(grid.row_spacing()) * ruler.units.gap_row;
        Self { cells: grid.cells(), column_gap, row_gap, ruler }
    }

    pub fn natural_width(&self) -> usize {
        self.columns().total(|claim| claim.natural)
    }

    pub fn heights(&self, width: usize) -> Heights {
        let rows = self.rows(&self.across(width));
        Heights {
            least: rows.total(|claim| claim.least),
            natural: rows.total(|claim| claim.natural),
        }
    }

    pub fn stretches(&self, axis: Axis) -> bool {
        let is_weighted = |view| axis == Axis::Horizontal && self.weight(view) > 0;
        self.cells
            .iter()
            .any(|cell| is_weighted(&cell.view) || self.ruler.stretches(&cell.view, axis))
    }

    /// In a grid that is too short, the rows keep their least height and the last are cut off.
    pub fn arrange(&self, area: Area) -> Slots {
        let across = self.across(area.width);
        let rows = self.rows(&across);
        let rows = rows.divide(area.height.max(rows.total(|claim| claim.least)));
        let children = self.cells.iter().zip(across).map(|(cell, across)| {
            let down = extent(&rows, &cell.rows);
            let (x, y) = (area.x + across.start, area.y + down.start);
            (cell.view.clone(), Area { x, y, width: across.len(), height: down.len() })
        });
        // As in a row, a label lines up with the text of the controls beside it.
        Slots { along: Axis::Horizontal, children: children.collect(), scroll: Scroll::Fixed }
    }

    fn columns(&self) -> Tracks {
        let claims = self.cells.iter().map(|GridCell { view, columns, .. }| {
            let claim = Claim {
                least: self.ruler.fixed_size(view, Axis::Horizontal).unwrap_or(0),
                natural: self.ruler.natural_width(view),
                weight: self.weight(view),
                stretches: self.ruler.stretches(view, Axis::Horizontal),
            };
            (columns.clone(), claim)
        });
        Tracks::new(claims.collect(), self.column_gap)
    }

    /// Where each child is from left to right, once it is aligned in its cell.
    fn across(&self, width: usize) -> Vec<Range<usize>> {
        let columns = self.columns().squeezed_into(width).divide(width);
        let place = |GridCell { view, columns: covered, .. }: &GridCell| {
            let room = extent(&columns, covered);
            // A view that has asked for a share of the width fills it, as in a row.
            let along = (self.weight(view) > 0).then_some(Axis::Horizontal);
            let width = self.ruler.width_in(view, room.len(), along);
            let start =
                room.start + view.align().map_or(0, |align| align.indent(room.len() - width));
            start..start + width
        };
        self.cells.iter().map(place).collect()
    }

    fn rows(&self, across: &[Range<usize>]) -> Tracks {
        let claims = self.cells.iter().zip(across).map(|(cell, across)| {
            let Heights { least, natural } = self.ruler.heights(&cell.view, across.len());
            let stretches = self.ruler.stretches(&cell.view, Axis::Vertical);
            (cell.rows.clone(), Claim { least, natural, weight: 0, stretches })
        });
        Tracks::new(claims.collect(), self.row_gap)
    }

    fn weight(&self, view: &View) -> usize {
        if view.width().is_some() { 0 } else { view.weight().into() }
    }
}

/// From the start of the first of the `covered` tracks to the end of the last.
fn extent(tracks: &[Range<usize>], covered: &Range<usize>) -> Range<usize> {
    tracks[covered.start].start..tracks[covered.end - 1].end
}
