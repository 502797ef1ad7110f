include!("../fixtures.rs");

struct Secret;
fn show(_: Secret) -> u8 { 0 }
bind! { struct Form(secret: Secret); <TextView text={show(secret)} /> }

fn main() {}
