include!("../fixtures.rs");

#[derive(Bindable)]
struct Name {
    first: String,
}

#[derive(Bindable)]
#[bindable(draft)]
struct Guest {
    #[bindable(nested)]
    name: Option<NameModel>,
}

fn main() {}
