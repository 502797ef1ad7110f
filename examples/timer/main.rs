//! The timer of 7GUIs: a gauge, and a slider that moves its end.

mod layout;

use binding::prelude::*;
use layout::{Timer, TimerBinding};

fn main() -> std::io::Result<()> {
    let (timer, app) = (Timer::default().into_model(), Lifecycle::new());
    let _ticking = timer.run_while(&app);
    app.set_state(LifecycleState::Resumed).expect("a new lifecycle can be resumed");
    binding_terminal::run(TimerBinding::inflate(timer))
}
