include!("../fixtures.rs");

#[derive(Bindable)]
struct Guest {
    #[bindable(validate = "not_empty")]
    name: String,
}

fn main() {}
