include!("../fixtures.rs");

bind! { <TextView /> }

fn main() {}
