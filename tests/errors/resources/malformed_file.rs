include!("../fixtures.rs");

binding::resources!(mod strings = "../../../../tests/errors/resources/malformed", fallback = "en");

fn main() {}
