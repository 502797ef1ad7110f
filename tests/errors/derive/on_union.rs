include!("../fixtures.rs");

#[derive(Bindable)]
union Bits {
    whole: u32,
}

fn main() {}
