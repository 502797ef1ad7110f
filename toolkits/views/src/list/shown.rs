//! Scrolling a list. Lengths are in the back end's unit, such as cells or pixels.

use std::collections::HashMap;
use std::ops::Range;

use super::{ListView, Position};
use crate::View;
use crate::scroll::Target;
use crate::table::shown_columns;

/// The rows that fill a list, one below another.
#[derive(Default)]
pub(crate) struct ShownRows {
    /// Each with its height.
    pub rows: Vec<(View, usize)>,
    /// How much of the first is above the list's top.
    pub hidden: usize,
    /// The part of all the items that is in sight, within 0 to 1, unless that is all of them.
    pub thumb: Option<Range<f64>>,
}

impl ListView {
    /// Carries out any scrolling, and binds as many rows as fill a height of `room`.
    ///
    /// `measure` gives the height of a row. It may see the same row again, with another item.
    pub(crate) fn show_rows(
        &self,
        room: usize,
        mut measure: impl FnMut(&View) -> usize,
    ) -> ShownRows {
        let Some(rows) = self.rows() else { return ShownRows::default() };
        // A table with no columns has nothing to make rows of.
        let is_blank = self.header().is_some_and(|header| shown_columns(&header).is_empty());
        let (state, len) = (&self.0.state, if is_blank { 0 } else { rows.len() });
        let mut heights = HashMap::new();
        let height = &mut |index| {
            let measured = || measure(&state.pool.lend(self, &rows, index)).max(1);
            *heights.entry(index).or_insert_with(measured)
        };

        let start = match state.scroller.target() {
            Some(Target::End) => Position::at(len).moved(-room.cast_signed(), len, height),
            Some(Target::Position(wanted)) => Position::of(wanted, len, height),
            None => state.position.get(),
        };
        let mut position = start.moved(state.scroll.take(), len, height);
        let reveal = state.reveal.take().filter(|_| !state.scroller.is_fresh());
        if let Some(index) = reveal.filter(|index| *index < len) {
            state.scroller.release();
            // No key can reach a section's header, so it comes with the section's first item.
            let header = index.checked_sub(1).filter(|above| !self.is_selectable(*above));
            for index in header.into_iter().chain([index]) {
                position = position.showing(index, room, len, height);
            }
        }
        // A user who returns to the end must catch up with it, even if it has moved on since it was drawn.
        let last = state.last.replace(len.checked_sub(1)).filter(|last| *last < len);
        let has_returned = state.scroller.follows_end.get()
            && state.scroller.target().is_none()
            && position != Position::default()
            && last.is_some_and(|last| {
                // Measuring a row that is out of sight would bind the spare one, and so ask for another frame.
                let (end, bottom) = position.reach(room, last + 1, height);
                end > last && bottom <= room
            });
        if has_returned || position.first >= len || position.reach(room, len, height).1 < room {
            position = Position::at(len).moved(-room.cast_signed(), len, height);
        }
        let (Position { first, hidden }, (end, bottom)) =
            (position, position.reach(room, len, height));
        state.position.set(position);
        state.at_end.set(end == len && bottom <= room);
        let above = if first < len { hidden as f64 / height(first) as f64 } else { 0.0 };
        state.laid_out_at.set(first as f64 + above);

        let thumb = (first < end && (self.can_scroll(-1) || self.can_scroll(1))).then(|| {
            let below = bottom.saturating_sub(room) as f64 / height(end - 1) as f64;
            (first as f64 + above) / len as f64..(end as f64 - below) / len as f64
        });
        let sizes: Vec<_> = (first..end).map(height).collect();
        let views = state.pool.show(self, &rows, first..end, state.kept.take());
        let rows = views.into_iter().zip(sizes).collect();
        ShownRows { rows, hidden, thumb }
    }

    /// Tells the program where the last layout has left the list, and says whether that is news.
    pub(crate) fn report_position(&self) -> bool {
        let state = &self.0.state;
        state.scroller.report(
            state.laid_out_at.get(),
            self.is_empty() || state.at_end.get(),
            self.len(),
        )
    }

    /// Has the next layout leave the item at `index` its row. With `reveal`, it also scrolls there,
    /// unless it has somewhere else to go.
    pub(crate) fn keep_row(&self, index: usize, reveal: bool) {
        let state = &self.0.state;
        state.kept.set(Some(index));
        if reveal {
            state.reveal.update(|other| other.or(Some(index)));
        }
    }

    /// For back ends: the index of the item that one of the list's children shows.
    pub fn index_of(&self, row: &View) -> Option<usize> {
        self.0.state.pool.index_of(row)
    }

    /// Turns the wheel as a user: down by `distance`, or up if that is negative. Says whether there
    /// is anything to see that way.
    pub fn perform_scroll(&self, distance: isize) -> bool {
        let (state, moves) = (&self.0.state, self.can_scroll(distance));
        if moves {
            state.scroller.release();
            state.scroll.set(state.scroll.get().saturating_add(distance));
            state.reveal.set(None);
        }
        moves
    }

    /// Drags the scroll bar as a user, from 0 at the top to 1 at the bottom.
    pub fn perform_seek(&self, fraction: f64) {
        let state = &self.0.state;
        let last_first = self.len().saturating_sub(self.0.state.pool.shown());
        let first = (fraction * last_first as f64).round() as usize;
        state.position.set(Position::at(if fraction >= 1.0 { self.len() } else { first }));
        state.scroll.set(0);
        state.scroller.release();
        state.reveal.set(None);
    }

    fn can_scroll(&self, distance: isize) -> bool {
        match distance {
            ..0 => self.0.state.position.get() != Position::default(),
            0 => false,
            1.. => !self.0.state.at_end.get(),
        }
    }
}
