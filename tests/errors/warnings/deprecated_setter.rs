include!("../fixtures.rs");

#[deny(deprecated)]
mod form {
use super::*;
bind! { struct Form(); <TextView label="old" /> }
}

fn main() {}
