//! Shapes as braille dots, of which a cell has two across and four down.

use binding_views::{Color, Figure, Point, Shape};

/// The size of a cell, and the distance between its dots, in a canvas's unit.
pub(super) const CELL: (f64, f64) = (8.0, 16.0);
const DOT: f64 = 4.0;

/// The bit of each dot in a braille pattern, by row and column.
const BITS: [[u32; 2]; 4] = [[0x01, 0x08], [0x02, 0x10], [0x04, 0x20], [0x40, 0x80]];

/// The pattern of a cell and its colour, which is that of the topmost shape in it.
pub(super) fn cell(shapes: &[Shape], column: usize, row: usize) -> Option<(char, Option<Color>)> {
    let corner = Point::new(column as f64 * CELL.0, row as f64 * CELL.1);
    let middle = Point::new(corner.x + CELL.0 / 2.0, corner.y + CELL.1 / 2.0);
    let (mut dots, mut color) = (0, None);
    for shape in shapes.iter().filter(|shape| distance(shape.figure, middle) < CELL.1) {
        let (mut outline, mut within) = (0, 0);
        for (x, y) in (0..4).flat_map(|y| [(0, y), (1, y)]) {
            let at = |start: f64, dot: usize| start + (dot as f64 + 0.5) * DOT;
            let away = distance(shape.figure, Point::new(at(corner.x, x), at(corner.y, y)));
            if away.abs() <= DOT / 2.0 {
                outline |= BITS[y][x];
            } else if away < 0.0 && shape.fill.is_some() {
                within |= BITS[y][x];
            }
        }
        if outline | within != 0 {
            dots |= outline | within;
            color = if within == 0 { shape.stroke.or(shape.fill) } else { shape.fill };
        }
    }
    char::from_u32(0x2800 + dots).filter(|_| dots != 0).map(|pattern| (pattern, color))
}

/// How far `point` is from the outline. Within a figure it is negative.
fn distance(figure: Figure, point: Point) -> f64 {
    match figure {
        Figure::Circle(center, radius) => point.distance(center) - radius,
        Figure::Rectangle(a, b) => {
            let beyond = |at: f64, a: f64, b: f64| (a.min(b) - at).max(at - a.max(b));
            beyond(point.x, a.x, b.x).max(beyond(point.y, a.y, b.y))
        }
        Figure::Line(from, to) => {
            let (dx, dy) = (to.x - from.x, to.y - from.y);
            let along = ((point.x - from.x) * dx + (point.y - from.y) * dy) / (dx * dx + dy * dy);
            let along = if along.is_nan() { 0.0 } else { along.clamp(0.0, 1.0) };
            point.distance(Point::new(from.x + along * dx, from.y + along * dy))
        }
        _ => f64::INFINITY,
    }
}
