include!("../fixtures.rs");

#[binding_adapter(name = count)]
fn badge(_view: &TextView, _count: u32) {}

fn main() {}
