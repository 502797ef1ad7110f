include!("../fixtures.rs");

#[binding_adapter]
fn badge(_view: TextView, _count: u32) {}

fn main() {}
