include!("../fixtures.rs");

#[derive(Bindable)]
struct Link {
    #[bindable(model = Port)]
    port: u16,
}

fn main() {}
