include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <TextView size({once user.age}, {user.age}) />
}

fn main() {}
