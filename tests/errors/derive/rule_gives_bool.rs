include!("../fixtures.rs");

#[derive(Bindable)]
struct Guest {
    #[bindable(validate = str::is_empty)]
    name: String,
}

fn main() {}
