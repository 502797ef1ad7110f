//! The counter of 7GUIs: one value, and one button that changes it.

mod layout;

use layout::{Counter, CounterBinding};

fn main() -> std::io::Result<()> {
    binding_terminal::run(CounterBinding::inflate(Counter::default().into_model()))
}
