include!("../fixtures.rs");

#[derive(Bindable)]
struct Guest {
    #[bindable(nested)]
    name: Vec<String>,
}

fn main() {}
