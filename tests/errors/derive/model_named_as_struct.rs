include!("../fixtures.rs");

#[derive(Bindable)]
#[bindable(model = Link)]
struct Link {
    port: u16,
}

fn main() {}
