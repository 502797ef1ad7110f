//! The timer of 7GUIs: a gauge, and a slider that moves its end.

mod layout;

use binding::prelude::*;
#[cfg(feature = "window")]
use binding_egui::run;
#[cfg(not(feature = "window"))]
use binding_terminal::run;
use binding_views::{Window, window};
use layout::{Timer, TimerBinding};

fn main() -> std::io::Result<()> {
    let (timer, app) = (Timer::default().into_model(), Lifecycle::new());
    let _ticking = timer.run_while(&app);
    app.set_state(LifecycleState::Resumed).expect("a new lifecycle can be resumed");
    window().set_title("Timer");
    window().assign(Window::sized(48, 7));
    run(TimerBinding::inflate(timer))
}
