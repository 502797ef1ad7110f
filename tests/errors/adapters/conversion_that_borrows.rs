include!("../fixtures.rs");

#[binding_conversion]
fn city(address: &Address) -> &str {
    &address.city
}

fn main() {}
