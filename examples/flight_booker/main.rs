//! The flight booker of 7GUIs: fields that can be wrong, and a button that depends on them all.

mod layout;

use layout::{Flight, FlightBinding};

fn main() -> std::io::Result<()> {
    let today = chrono::Local::now().date_naive();
    binding_terminal::run(FlightBinding::inflate(Flight::on(today).into_model()))
}
