include!("../fixtures.rs");

#[derive(Bindable)]
struct Link {
    #[bindable(range = 9)]
    port: u16,
}

fn main() {}
