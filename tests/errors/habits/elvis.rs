include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <TextView text={user.nickname ?: "none"} />
}

fn main() {}
