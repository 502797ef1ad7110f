include!("../fixtures.rs");

#[derive(Clone, Default)]
struct Gauge;
bind! { struct Form(); <Column><Gauge /></Column> }

fn main() {}
