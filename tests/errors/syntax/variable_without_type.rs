include!("../fixtures.rs");

bind! { struct Form(name); <TextView text={name} /> }

fn main() {}
