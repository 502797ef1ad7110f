include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <TextView visible={user.name} />
}

fn main() {}
