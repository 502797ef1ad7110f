include!("../fixtures.rs");

#[derive(Bindable)]
struct Guest {
    #[bindable(map, readonly)]
    name: std::collections::HashMap<u8, u8>,
}

fn main() {}
