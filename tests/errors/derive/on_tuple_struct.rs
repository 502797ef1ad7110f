include!("../fixtures.rs");

#[derive(Bindable)]
struct Point(i32, i32);

fn main() {}
