//! Where an arrow key takes the focus from within a grid.

use std::ops::Range;

use super::layer::reading_order;
use super::routing::share_a_row;
use super::{Direction, Focus};
use crate::{Grid, Kind, View};

/// The way that an arrow key points.
#[derive(Clone, Copy)]
pub(super) struct Arrow {
    pub direction: Direction,
    pub is_sideways: bool,
}

impl Focus {
    /// The view that an arrow leads to. In a grid that is the next in the same cell, or else one in the nearest
    /// cell that way, or else the first beyond the grid. Elsewhere it is the next in reading order.
    pub(super) fn arrow_target(&self, arrow: Arrow) -> Option<View> {
        let Some(focused) = self.view() else {
            return self.neighbour(arrow.direction).filter(|_| !arrow.is_sideways);
        };
        let mut left_grid = None;
        let around: Vec<_> = focused.outwards_in_layer().collect();
        for (cell, parent) in around.iter().zip(&around[1..]) {
            let Kind::Grid(grid) = parent.kind() else { continue };
            let in_cell = self
                .stops_beyond(focused, left_grid, arrow.direction)
                .take_while(|view| is_within(view, cell))
                .take(if arrow.is_sideways { 1 } else { usize::MAX })
                .find(|view| share_a_row(focused, view) == arrow.is_sideways);
            if let Some(target) = in_cell.or_else(|| self.in_nearest_cell(&grid, cell, arrow)) {
                return Some(target);
            }
            left_grid = Some(parent);
        }
        let next = self.stops_beyond(focused, left_grid, arrow.direction).next();
        next.filter(|next| !arrow.is_sideways || share_a_row(focused, next))
    }

    /// The views that Tab or Shift-Tab would go through from `from`, but for those within `skipped`.
    fn stops_beyond<'a>(
        &'a self,
        from: &View,
        skipped: Option<&'a View>,
        direction: Direction,
    ) -> impl Iterator<Item = View> + use<'a> {
        let order = &self.top().order;
        let views: Box<dyn Iterator<Item = &View>> =
            match (order.iter().position(|view| view == from), direction) {
                (Some(at), Direction::Next) => Box::new(order[at + 1..].iter()),
                (Some(at), Direction::Previous) => Box::new(order[..at].iter().rev()),
                (None, _) => Box::new(std::iter::empty()),
            };
        // A grid that can be clicked is a stop itself.
        let is_skipped =
            move |view: &View| skipped.is_some_and(|grid| view != grid && is_within(view, grid));
        views.filter(move |view| !is_skipped(view) && self.is_stop(view)).cloned()
    }

    /// Left and Right keep to the row. Up and Down go to the nearest row that takes input, and there to the
    /// nearest column, so that they pass no view by.
    fn in_nearest_cell(&self, grid: &Grid, from: &View, arrow: Arrow) -> Option<View> {
        let cells = grid.cells();
        let from = cells.iter().find(|cell| cell.view == *from)?;
        let ahead = |from: &Range<usize>, to: &Range<usize>| match arrow.direction {
            Direction::Next => to.start.checked_sub(from.end),
            Direction::Previous => from.start.checked_sub(to.end),
        };
        let candidates = cells.iter().filter_map(|cell| {
            let distance = if arrow.is_sideways {
                (
                    ahead(&from.columns, &cell.columns)
                        .filter(|_| apart(&from.rows, &cell.rows) == 0)?,
                    0,
                )
            } else {
                (ahead(&from.rows, &cell.rows)?, apart(&from.columns, &cell.columns))
            };
            Some((distance, &cell.view))
        });
        let mut candidates: Vec<_> = candidates.collect();
        candidates.sort_by_key(|(distance, _)| *distance);
        candidates.into_iter().find_map(|(_, cell)| {
            let mut stops = reading_order(cell).into_iter().filter(|view| self.is_stop(view));
            if arrow.direction == Direction::Next { stops.next() } else { stops.next_back() }
        })
    }
}

/// How many steps lead from one range into the other, which is none if they overlap.
fn apart(one: &Range<usize>, other: &Range<usize>) -> usize {
    (one.start + 1).saturating_sub(other.end).max((other.start + 1).saturating_sub(one.end))
}

fn is_within(view: &View, container: &View) -> bool {
    view.outwards_in_layer().any(|around| around == *container)
}
