include!("../fixtures.rs");

#[derive(Bindable)]
struct Link {
    #[bindable(skip, range = 0..=9)]
    port: u16,
}

fn main() {}
