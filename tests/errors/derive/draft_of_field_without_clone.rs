include!("../fixtures.rs");

#[derive(PartialEq)]
struct Name;

#[derive(Bindable)]
#[bindable(draft)]
struct Guest {
    name: Name,
}

fn main() {}
