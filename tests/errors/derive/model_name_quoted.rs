include!("../fixtures.rs");

#[derive(Bindable)]
#[bindable(model = "Wire")]
struct Link {
    port: u16,
}

fn main() {}
