include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <TextView id=user text={user.name} />
}

fn main() {}
