//! The CRUD of 7GUIs: a filtered list, and fields that create, update and delete its entries.

mod layout;

use layout::{Directory, DirectoryBinding};

fn main() -> std::io::Result<()> {
    let names = [("Hans", "Emil"), ("Max", "Mustermann"), ("Roman", "Tisch")];
    binding_terminal::run(DirectoryBinding::inflate(Directory::of(&names).into_model()))
}
