include!("../fixtures.rs");

#[deny(unused_must_use)]
fn show() {
    Card::inflate(String::new());
}

fn main() {}
