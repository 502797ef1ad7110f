include!("../fixtures.rs");

#[derive(Bindable)]
struct Link {
    #[bindable(skip = true)]
    port: u16,
}

fn main() {}
