include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <TextView size({user.age}, {user.name}) />
}

fn main() {}
