include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <TextView visible={user.friend?.role == Role::Reader} />
}

fn main() {}
