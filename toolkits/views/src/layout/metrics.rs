use crate::{Frame, View};

/// What a back end tells the layout about sizes. All lengths are in one unit of its choice.
pub trait Metrics {
    /// How long the cells are in which layouts give sizes.
    fn units(&self) -> Units;

    /// The width at which nothing of a view with a text, such as a button, wraps or is cut.
    fn content_width(&self, view: &View) -> usize;

    /// The height of a `TextView` that has `width` for its text. A [whole](super::Layout::whole) layout asks it of a `TextArea` too.
    fn text_height(&self, view: &View, width: usize) -> usize;

    /// The room that a frame's border takes.
    fn border(&self, frame: &Frame) -> Border;
}

/// The lengths that a back end gives to cells. The default is a terminal's.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Units {
    /// The width of a cell.
    pub column: usize,
    /// The height of a cell, and of a control.
    pub row: usize,
    /// The height of a cell of `spacing` or `padding`.
    pub gap_row: usize,
    /// The height of a cell of an image or a canvas, which is to look twice as tall as it is wide.
    pub picture_row: usize,
    /// The width of a scroll bar.
    pub bar: usize,
    /// What is added above and below each row of a list.
    pub list_gap: usize,
}

impl Default for Units {
    fn default() -> Self {
        Self { column: 1, row: 1, gap_row: 1, picture_row: 1, bar: 1, list_gap: 0 }
    }
}

/// The room that a frame's border takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Border {
    /// On the left, on the right and below.
    pub side: usize,
    /// Above, with the title.
    pub top: usize,
    /// From edge to edge, to show the whole title.
    pub width: usize,
}

impl Border {
    /// Takes the fields in their order.
    pub fn new(side: usize, top: usize, width: usize) -> Self {
        Self { side, top, width }
    }
}
