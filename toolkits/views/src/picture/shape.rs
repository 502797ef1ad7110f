use crate::Color;

/// A place on a [`Canvas`](super::Canvas), from its top left corner.
///
/// The unit is a point in a window. In a terminal, a cell is 8 wide and 16 tall.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Point {
    /// To the right.
    pub x: f64,
    /// Down.
    pub y: f64,
}

impl Point {
    /// The point at `x`, `y`.
    pub fn new(x: f64, y: f64) -> Self {
        Self { x, y }
    }

    /// How far it is to `other`.
    pub fn distance(self, other: Self) -> f64 {
        (self.x - other.x).hypot(self.y - other.y)
    }
}

/// The geometry of a [`Shape`].
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Figure {
    /// From one point to another.
    Line(Point, Point),
    /// Between two opposite corners.
    Rectangle(Point, Point),
    /// A centre and a radius.
    Circle(Point, f64),
}

/// Something that a [`Canvas`](super::Canvas) draws.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Shape {
    /// What it is, and where.
    pub figure: Figure,
    /// The colour of its outline, or `None` for the canvas's foreground.
    pub stroke: Option<Color>,
    /// The colour within it, or `None` to leave that as it is.
    pub fill: Option<Color>,
}

impl Shape {
    /// A straight line.
    pub fn line(from: Point, to: Point) -> Self {
        Self::outline(Figure::Line(from, to))
    }

    /// The outline of a rectangle.
    pub fn rectangle(corner: Point, opposite: Point) -> Self {
        Self::outline(Figure::Rectangle(corner, opposite))
    }

    /// The outline of a circle.
    pub fn circle(center: Point, radius: f64) -> Self {
        Self::outline(Figure::Circle(center, radius))
    }

    /// The same with its outline in `color`.
    #[must_use]
    pub fn stroked(self, color: impl Into<Option<Color>>) -> Self {
        Self { stroke: color.into(), ..self }
    }

    /// The same, filled with `color`.
    #[must_use]
    pub fn filled(self, color: impl Into<Option<Color>>) -> Self {
        Self { fill: color.into(), ..self }
    }

    fn outline(figure: Figure) -> Self {
        Self { figure, stroke: None, fill: None }
    }
}

impl binding::Interpolate for Point {
    fn interpolate(&self, to: &Self, share: f64) -> Self {
        Self::new(self.x.interpolate(&to.x, share), self.y.interpolate(&to.y, share))
    }
}
