include!("../fixtures.rs");

bind! { struct Form(title: String, set_title: bool); <TextView text={title} visible={set_title} /> }

fn main() {}
