/// Where a view sits in the room that its container gives it, along one axis.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Align {
    /// At the left, or the top.
    Start,
    /// In the middle.
    Center,
    /// At the right, or the bottom.
    End,
    /// Over all of it.
    Fill,
}

impl Align {
    /// How much of a `spare` length comes before something that is aligned so.
    pub fn indent(self, spare: usize) -> usize {
        match self {
            Self::Start | Self::Fill => 0,
            Self::Center => spare / 2,
            Self::End => spare,
        }
    }
}

/// The blank space inside each edge of a view, in character cells.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Padding {
    /// Columns on the left.
    pub left: u16,
    /// Columns on the right.
    pub right: u16,
    /// Rows above.
    pub top: u16,
    /// Rows below.
    pub bottom: u16,
}

/// What a view asks of its container.
#[derive(Clone, Copy, Default)]
pub(crate) struct Placement {
    pub width: Option<u16>,
    pub height: Option<u16>,
    pub weight: u16,
    pub column_span: u16,
    pub row_span: u16,
    pub align: Option<Align>,
    pub vertical_align: Option<Align>,
}
