include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <TextView text={user.tags["first"]} />
}

fn main() {}
