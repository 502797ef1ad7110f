include!("../fixtures.rs");

#[derive(Bindable)]
struct Link {
    #[bindable(range = 0..=9)]
    host: String,
}

fn main() {}
