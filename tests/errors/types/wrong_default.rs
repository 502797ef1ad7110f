include!("../fixtures.rs");

bind! { struct Form(count: u32 = "none"); <TextView text={count} /> }

fn main() {}
