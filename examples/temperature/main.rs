//! The temperature converter of 7GUIs: two fields that edit one value, through converters.

mod layout;

use layout::{Temperature, TemperatureBinding};

fn main() -> std::io::Result<()> {
    binding_terminal::run(TemperatureBinding::inflate(Temperature::default().into_model()))
}
