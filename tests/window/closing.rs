//! A program for `.ci/window`, which reports in its title what it has heard.

use std::thread;
use std::time::Duration;

use binding::prelude::*;
use binding_views::prelude::*;

fn post_later(name: String) {
    let remote = Remote::new(window());
    thread::spawn(move || {
        // By now the window has most likely gone to sleep.
        thread::sleep(Duration::from_secs(1));
        remote.post(move |window| window.set_title(&format!("Posted {name}")))
    });
}

bind! {
    struct NameBinding(name: String = String::new());

    <EditText hint="Name" text<=>{name} on_submit={|| post_later(name)} />
}

fn main() -> std::io::Result<()> {
    window().set_title("Ready");
    let _back = window().on_back(quit);
    let _close = window().on_close_request(|| {
        window().set_title("Refused");
        false
    });
    binding_egui::run(NameBinding::inflate())
}
