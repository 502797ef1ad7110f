include!("../fixtures.rs");

#[deny(unused_variables)]
mod form {
use super::*;
bind! { struct Form(user: UserModel); <Column>for tag in user.tags { <Button /> }</Column> }
}

fn main() {}
