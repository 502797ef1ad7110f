include!("../fixtures.rs");

#[derive(Bindable)]
struct Guest {
    #[bindable(skip, validate = not_empty)]
    name: String,
}

fn main() {}
