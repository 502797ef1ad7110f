include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <TextView text={user.friend.name} />
}

fn main() {}
