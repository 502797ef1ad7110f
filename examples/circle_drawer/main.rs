//! The circle drawer of 7GUIs: a canvas, and undo and redo.

mod layout;

#[cfg(feature = "window")]
use binding_egui::run;
#[cfg(not(feature = "window"))]
use binding_terminal::run;
use binding_views::{Window, window};
use layout::{Drawing, DrawingBinding};

fn main() -> std::io::Result<()> {
    window().set_title("Circle drawer");
    window().assign(Window::sized(70, 16));
    run(DrawingBinding::inflate(Drawing::default().into_model()))
}
