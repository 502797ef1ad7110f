include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <TextView text={user.titel()} />
}

fn main() {}
