//! The flight booker of 7GUIs: fields that can be wrong, and a button that depends on them all.

mod layout;

#[cfg(feature = "window")]
use binding_egui::run;
#[cfg(not(feature = "window"))]
use binding_terminal::run;
use binding_views::{Window, window};
use layout::{Flight, FlightBinding};

fn main() -> std::io::Result<()> {
    let today = chrono::Local::now().date_naive();
    window().set_title("Flight booker");
    window().assign(Window::sized(40, 10));
    run(FlightBinding::inflate(Flight::on(today).into_model()))
}
