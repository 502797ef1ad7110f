include!("../fixtures.rs");

bind! { struct Form(); }

fn main() {}
