//! The counter of 7GUIs: one value, and one button that changes it.

mod layout;

#[cfg(feature = "window")]
use binding_egui::run;
#[cfg(not(feature = "window"))]
use binding_terminal::run;
use binding_views::{Window, window};
use layout::{Counter, CounterBinding};

fn main() -> std::io::Result<()> {
    window().set_title("Counter");
    window().assign(Window::sized(26, 2));
    run(CounterBinding::inflate(Counter::default().into_model()))
}
