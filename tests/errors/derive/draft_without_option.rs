include!("../fixtures.rs");

#[derive(Bindable)]
struct Guest {
    #[bindable(always)]
    name: String,
}

fn main() {
    binding::Draft::new(&Guest { name: String::new() }.into_model());
}
