include!("../fixtures.rs");

binding::resources!("locales");

fn main() {}
