include!("../fixtures.rs");

#[binding_adapter]
fn badge(_view: &TextView, _count: u32, #[previous] _old: Option<bool>) {}

fn main() {}
