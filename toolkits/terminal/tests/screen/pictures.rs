use binding_terminal::TestTerminal;
use binding_views::prelude::*;
use binding_views::{Image, ImageStatus};

use crate::support::{render, with};

fn image_view() -> ImageView {
    with(ImageView::default(), |view| {
        view.set_width(Some(3));
        view.set_height(Some(2));
    })
}

#[test]
fn an_image_keeps_its_shape_at_two_pixels_a_cell() {
    let view = image_view();
    view.set_placeholder(Image::from_rgba(10, 40, vec![255; 1600]).ok());
    assert_eq!(render(&view, 9, 9), " ▀\n ▀");
}

#[test]
fn an_image_is_a_tile_while_it_loads_and_has_a_cross_if_that_fails() {
    let view = image_view();
    assert_eq!(render(&view, 9, 9), "░░░\n░░░");
    view.set_source(Some("no such file"));
    let mut terminal = TestTerminal::with_root(&view, 9, 9);
    while view.status() == ImageStatus::Loading {
        terminal.text();
    }
    assert_eq!(terminal.text(), "░×░\n░░░");
}

#[test]
fn shapes_are_drawn_in_braille_and_cut_off_at_the_edge() {
    let canvas = Canvas::default();
    canvas.set_shapes(&[
        Shape::rectangle(Point::new(2.0, 2.0), Point::new(22.0, 14.0)),
        Shape::line(Point::new(-1e9, 18.0), Point::new(1e9, 18.0)),
        Shape::circle(Point::new(f64::NAN, 0.0), f64::INFINITY),
    ]);
    assert_eq!(render(&canvas, 4, 2), "⣏⣉⣹\n⠉⠉⠉⠉");
}
