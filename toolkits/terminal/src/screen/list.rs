//! What the screen does for the rows of lists: it highlights them, and takes clicks on them.

use std::ops::Range;
use std::time::{Duration, Instant};

use binding::tasks::now;
use binding_views::{Color, Kind, View};
use ratatui_core::buffer::Buffer;

use super::style::{style_of, themed};
use super::{Canvas, Screen};

pub(super) const DOUBLE_CLICK: Duration = Duration::from_millis(500);

/// A click that a second one on the same item would make a double click.
pub(super) struct RowClick {
    state_key: u64,
    time: Instant,
}

impl Screen {
    /// Selects the row that is round the layout's view at `under`, if the click focused its list.
    pub(super) fn click_row(&mut self, under: usize) {
        let focused = self.focus.view().cloned();
        let Some(Kind::ListView(list)) = focused.as_ref().map(View::kind) else { return };
        let mut outwards = self.layout.outwards(Some(under)).map(|placed| &placed.view);
        let Some((row, index)) = outwards.find_map(|row| Some((row, list.index_of(row)?))) else {
            return;
        };
        let click = RowClick { state_key: row.state_key(), time: now() };
        let is_second = self.last_click.take().is_some_and(|first| {
            first.state_key == click.state_key && click.time - first.time <= DOUBLE_CLICK
        });
        if is_second {
            list.perform_activate(index);
        } else {
            self.last_click = Some(click);
            list.perform_select(Some(index));
        }
    }

    /// Marks the selected rows among the views in `layer`, and a container or an image that has the focus.
    pub(super) fn highlight_selections(&self, buffer: &mut Buffer, layer: Range<usize>) {
        for (placed, sight) in self.layout.views[layer.clone()].iter().zip(&self.sights[layer]) {
            let view = &placed.view;
            if self.focus.view() == Some(view)
                && view.is_clickable()
                && !matches!(view.kind(), Kind::Button(_))
            {
                Canvas::new(buffer, placed.area, *sight, style_of(view))
                    .highlight(themed(Color::Selection), false);
            }
            let Some(parent) = placed.parent.map(|index| &self.layout.views[index].view) else {
                continue;
            };
            if let Kind::ListView(list) = parent.kind()
                && list.selected_index().is_some()
                && list.index_of(&placed.view) == list.selected_index()
            {
                let faint = self.focus.view() != Some(parent);
                let paper = themed(if faint { Color::Border } else { Color::Selection });
                Canvas::new(buffer, placed.area, *sight, style_of(parent)).highlight(paper, faint);
            }
        }
    }
}
