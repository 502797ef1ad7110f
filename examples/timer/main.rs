//! The timer of 7GUIs: a gauge, and a slider that moves its end. No clock drives it.

mod layout;

use layout::{Timer, TimerBinding};

fn main() -> std::io::Result<()> {
    binding_terminal::run(TimerBinding::inflate(Timer::default().into_model()))
}
