include!("../fixtures.rs");

#[binding_adapter]
fn badge(_view: &TextView, _count: u32) {}
bind! { struct Form(); <Button badge=1 /> }

fn main() {}
