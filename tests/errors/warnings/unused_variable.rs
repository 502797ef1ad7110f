include!("../fixtures.rs");

#[deny(unused_variables)]
mod form {
use super::*;
bind! { struct Form(user: UserModel, title: String); <TextView text={user.name} /> }
}

fn main() {}
