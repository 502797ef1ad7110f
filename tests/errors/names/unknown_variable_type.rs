include!("../fixtures.rs");

bind! { struct Form(user: UsrModel); <TextView text={user.name} /> }

fn main() {}
