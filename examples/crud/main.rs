//! The CRUD of 7GUIs: a filtered table, and fields that create, update and delete its entries.

mod layout;

#[cfg(feature = "window")]
use binding_egui::run;
#[cfg(not(feature = "window"))]
use binding_terminal::run;
use binding_views::{Window, window};
use layout::{Directory, DirectoryBinding};

fn main() -> std::io::Result<()> {
    let names = [("Hans", "Emil"), ("Max", "Mustermann"), ("Roman", "Tisch")];
    window().set_title("CRUD");
    window().assign(Window::sized(64, 12));
    run(DirectoryBinding::inflate(Directory::of(&names).into_model()))
}
