include!("../fixtures.rs");

bind! { struct Form(name: String) <TextView text={name} /> }

fn main() {}
