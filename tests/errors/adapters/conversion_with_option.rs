include!("../fixtures.rs");

#[binding_conversion(toolkit)]
fn city(address: Address) -> String {
    address.city
}

fn main() {}
