include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <TextView visible={user.friend != null} />
}

fn main() {}
