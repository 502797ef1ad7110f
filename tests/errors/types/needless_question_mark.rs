include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <TextView text={user.address?.city} />
}

fn main() {}
