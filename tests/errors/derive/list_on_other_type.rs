include!("../fixtures.rs");

#[derive(Bindable)]
struct Link {
    #[bindable(list)]
    host: String,
}

fn main() {}
