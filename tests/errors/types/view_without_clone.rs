include!("../fixtures.rs");

#[derive(Default)]
struct Gauge;
bind! { struct Form(); <Gauge /> }

fn main() {}
