include!("../fixtures.rs");

#[binding_adapter]
fn badge() {}

fn main() {}
