include!("../fixtures.rs");

#[binding_adapter]
async fn badge(_view: &TextView, _count: u32) {}

fn main() {}
