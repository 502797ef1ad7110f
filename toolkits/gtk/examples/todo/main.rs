//! A to-do app on libadwaita: `cargo run --example todo --features adwaita`.

mod layout;
mod model;
mod store;

use std::error::Error;
use std::process::Command;

use adw::prelude::*;
use binding::prelude::*;
use gtk::{gio, glib};
use layout::MainWindow;
use model::Board;

const ID: &str = "org.example.Tasks";

fn main() -> Result<glib::ExitCode, Box<dyn Error>> {
    let filter = binding_gtk::setting::<String>(&settings()?, "filter");
    let board =
        Board { lists: Vec::new(), current: None, filter, toasts: Events::new() }.into_model();
    let running = Lifecycle::new();
    let _saving = store::keep(&board, &glib::user_data_dir().join(ID).join("lists.json"), &running);

    let app = adw::Application::builder().application_id(ID).build();
    let started = running.clone();
    app.connect_startup(move |_| {
        binding_gtk::init();
        started.set_state(LifecycleState::Started).expect("a new lifecycle can be started");
    });
    app.connect_activate(move |app| match app.active_window() {
        Some(window) => window.present(),
        None => binding_gtk::present(MainWindow::inflate(app.clone(), board.clone())),
    });
    // A change in the last event has had no frame to save it.
    app.connect_shutdown(|_| binding::frame::run());
    Ok(app.run())
}

/// An installed app calls `gio::Settings::new(ID)`. This one has to compile its schema first.
fn settings() -> Result<gio::Settings, Box<dyn Error>> {
    let (source, folder) =
        (concat!(env!("CARGO_MANIFEST_DIR"), "/examples/todo"), glib::user_cache_dir().join(ID));
    std::fs::create_dir_all(&folder)?;
    Command::new("glib-compile-schemas").arg(source).arg("--targetdir").arg(&folder).status()?;
    let schemas = gio::SettingsSchemaSource::from_directory(folder, None, false)?;
    let schema = schemas.lookup(ID, false).ok_or("the schema did not compile")?;
    Ok(gio::Settings::new_full(&schema, gio::SettingsBackend::NONE, None))
}
