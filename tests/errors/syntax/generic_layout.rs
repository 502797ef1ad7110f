include!("../fixtures.rs");

bind! { struct Form<T>(value: T); <TextView /> }

fn main() {}
