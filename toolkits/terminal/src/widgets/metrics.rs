use binding_views::layout::{Border, Metrics, Units};
use binding_views::{Frame, View};

use super::{frame, widget};

/// Measures views in a terminal's cells.
pub(crate) struct Cells;

impl Metrics for Cells {
    fn units(&self) -> Units {
        Units::default()
    }

    fn content_width(&self, view: &View) -> usize {
        widget(view).natural_width()
    }

    fn text_height(&self, view: &View, width: usize) -> usize {
        widget(view).height(width)
    }

    fn border(&self, view: &Frame) -> Border {
        Border::new(1, 1, frame::border_width(view))
    }
}
