//! The temperature converter of 7GUIs: two fields that edit one value, through converters.

mod layout;

#[cfg(feature = "window")]
use binding_egui::run;
#[cfg(not(feature = "window"))]
use binding_terminal::run;
use binding_views::{Window, window};
use layout::{Temperature, TemperatureBinding};

fn main() -> std::io::Result<()> {
    window().set_title("Temperature");
    window().assign(Window::sized(46, 3));
    run(TemperatureBinding::inflate(Temperature::default().into_model()))
}
