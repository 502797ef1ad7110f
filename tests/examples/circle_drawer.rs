#[path = "../../examples/circle_drawer/layout.rs"]
mod layout;

use binding::frame;
use binding_terminal::TestTerminal;
use binding_views::Point;
use layout::{Drawing, DrawingBinding};

fn drawn(xs: &[f64]) -> DrawingBinding {
    let binding = DrawingBinding::inflate(Drawing::default().into_model());
    xs.iter().for_each(|x| binding.canvas.perform_click(Point::new(*x, 50.0)));
    frame::run();
    binding
}

fn diameters(binding: &DrawingBinding) -> Vec<f64> {
    frame::run();
    binding.drawing().circles.get().iter().map(|circle| circle.diameter).collect()
}

#[test]
fn the_nearest_circle_under_the_pointer_is_filled() {
    let binding = drawn(&[50.0, 60.0, 80.0]);
    let filled = |x| {
        binding.canvas.perform_hover(Some(Point::new(x, 50.0)));
        frame::run();
        binding.canvas.shapes().iter().map(|shape| shape.fill.is_some()).collect::<Vec<_>>()
    };
    assert_eq!(
        [filled(62.0), filled(70.0), filled(200.0)],
        [[true, false], [false, true], [false; 2]]
    );
}

#[test]
fn a_whole_adjustment_is_one_step_to_undo_and_a_new_circle_ends_redo() {
    let binding = drawn(&[50.0]);
    binding.canvas.perform_secondary_click(Point::new(50.0, 50.0));
    frame::run();
    binding.diameter.perform_edit(80.0);
    binding.diameter.perform_edit(100.0);
    binding.done.perform_click();
    assert_eq!(diameters(&binding), [100.0]);
    binding.undo.perform_click();
    assert_eq!(diameters(&binding), [48.0]);
    binding.redo.perform_click();
    assert_eq!(diameters(&binding), [100.0]);

    binding.undo.perform_click();
    binding.canvas.perform_click(Point::new(200.0, 50.0));
    assert_eq!((diameters(&binding), binding.redo.enabled()), (vec![48.0; 2], false));
}

#[test]
fn the_keyboard_draws_and_resizes() {
    let binding = drawn(&[]);
    let mut terminal = TestTerminal::new(&binding, 70, 20);
    terminal.type_text(" \n").press(binding_terminal::KeyCode::Right).type_text("\t\n");
    assert_eq!(diameters(&binding), [52.0]);
    assert!(terminal.is_focused(&binding.canvas) && terminal.text().contains('⣿'));
}
