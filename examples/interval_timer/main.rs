//! An interval timer, whose fields and toggle go through getters and setters.

mod layout;
mod time;
mod workout;

#[cfg(feature = "window")]
use binding_egui::run;
#[cfg(not(feature = "window"))]
use binding_terminal::run;
use binding_views::{Window, window};
use layout::WorkoutBinding;
use workout::WorkoutModel;

fn main() -> std::io::Result<()> {
    window().set_title("Interval timer");
    window().assign(Window::sized(52, 11));
    run(WorkoutBinding::inflate(WorkoutModel::default()))
}
