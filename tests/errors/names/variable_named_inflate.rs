include!("../fixtures.rs");

bind! { struct Form(inflate: bool); <TextView visible={inflate} /> }

fn main() {}
