/// A direction on the screen.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Axis {
    Horizontal,
    Vertical,
}

/// A rectangle, in the unit of the back end's [`Metrics`](super::Metrics).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Area {
    /// The left edge.
    pub x: usize,
    /// The top edge.
    pub y: usize,
    /// From left to right.
    pub width: usize,
    /// From top to bottom.
    pub height: usize,
}

impl Area {
    /// One of that size at the origin.
    pub fn sized(width: usize, height: usize) -> Self {
        Self { x: 0, y: 0, width, height }
    }

    /// Just beyond the right edge.
    pub fn right(self) -> usize {
        self.x + self.width
    }

    /// Just below the bottom edge.
    pub fn bottom(self) -> usize {
        self.y + self.height
    }

    /// Whether it covers nothing.
    pub fn is_empty(self) -> bool {
        self.width == 0 || self.height == 0
    }

    /// Whether it covers that point.
    pub fn contains(self, x: usize, y: usize) -> bool {
        (self.x..self.right()).contains(&x) && (self.y..self.bottom()).contains(&y)
    }

    /// What both cover.
    pub fn intersection(self, other: Self) -> Self {
        let (x, y) = (self.x.max(other.x), self.y.max(other.y));
        let width = self.right().min(other.right()).saturating_sub(x);
        Self { x, y, width, height: self.bottom().min(other.bottom()).saturating_sub(y) }
    }

    /// Moved up, less the part that goes off the top.
    pub fn raised(self, distance: usize) -> Self {
        let y = self.y.saturating_sub(distance);
        Self { y, height: self.bottom().saturating_sub(distance) - y, ..self }
    }
}
