include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <TextView text visible={user.is_admin} />
}

fn main() {}
