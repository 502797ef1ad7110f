include!("../fixtures.rs");

bind! { struct First(user: UserModel); <TextView text={user.nmae} /> }

bind! { struct Second(user: UserModel); <TextView visible={user.age} /> }

fn main() {}
