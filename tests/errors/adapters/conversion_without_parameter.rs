include!("../fixtures.rs");

#[binding_conversion]
fn shade() -> u32 {
    0
}

fn main() {}
