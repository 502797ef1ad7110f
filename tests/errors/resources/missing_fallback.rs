include!("../fixtures.rs");

binding::resources!(mod strings = "../../../../tests/errors/resources/good", fallback = "fr");

fn main() {}
