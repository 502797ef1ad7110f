include!("../fixtures.rs");

#[derive(Bindable)]
enum Mode {
    Light,
    Dark,
}

fn main() {}
