include!("../fixtures.rs");

#[derive(Bindable)]
struct Link {
    #[bindable(map)]
    host: String,
}

fn main() {}
