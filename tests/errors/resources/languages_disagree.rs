include!("../fixtures.rs");

binding::resources!(mod strings = "../../../../tests/errors/resources/disagreeing", fallback = "en");

fn main() {}
