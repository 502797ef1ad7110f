include!("../fixtures.rs");

bind! {
    struct Form();

    <children />
}

fn main() {}
