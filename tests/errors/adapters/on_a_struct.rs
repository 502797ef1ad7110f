include!("../fixtures.rs");

#[binding_adapter]
struct Badge;

fn main() {}
