include!("../fixtures.rs");

#[derive(Bindable)]
#[bindable(skip)]
struct Link {
    port: u16,
}

fn main() {}
