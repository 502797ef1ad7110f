include!("../fixtures.rs");

fn inflate(user: User) { _ = Form::inflate(user); }
bind! { struct Form(user: UserModel); <TextView text={user.name} /> }

fn main() {}
