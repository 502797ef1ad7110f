include!("../fixtures.rs");

#[derive(Bindable)]
struct Link {
    #[bindable(skip, always)]
    port: u16,
}

fn main() {}
