/// A direction on the screen.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Axis {
    Horizontal,
    Vertical,
}

/// A rectangle of cells. Content can be taller than ratatui's 16 bits allow.
#[derive(Clone, Copy, Default)]
pub(crate) struct Area {
    pub x: usize,
    pub y: usize,
    pub width: usize,
    pub height: usize,
}

impl Area {
    pub fn sized(width: usize, height: usize) -> Self {
        Self { x: 0, y: 0, width, height }
    }

    pub fn right(self) -> usize {
        self.x + self.width
    }

    pub fn bottom(self) -> usize {
        self.y + self.height
    }

    pub fn is_empty(self) -> bool {
        self.width == 0 || self.height == 0
    }

    pub fn contains(self, x: usize, y: usize) -> bool {
        (self.x..self.right()).contains(&x) && (self.y..self.bottom()).contains(&y)
    }

    pub fn intersection(self, other: Self) -> Self {
        let (x, y) = (self.x.max(other.x), self.y.max(other.y));
        let width = self.right().min(other.right()).saturating_sub(x);
        Self { x, y, width, height: self.bottom().min(other.bottom()).saturating_sub(y) }
    }

    /// Moved up, less the part that goes off the top.
    pub fn raised(self, rows: usize) -> Self {
        let y = self.y.saturating_sub(rows);
        Self { y, height: self.bottom().saturating_sub(rows) - y, ..self }
    }
}
