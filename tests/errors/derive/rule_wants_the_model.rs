include!("../fixtures.rs");

#[derive(Bindable)]
struct Guest {
    #[bindable(validate = |name, guest| Ok(()))]
    name: String,
}

fn main() {}
