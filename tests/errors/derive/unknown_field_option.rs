include!("../fixtures.rs");

#[derive(Bindable)]
struct Link {
    #[bindable(ignore)]
    port: u16,
}

fn main() {}
