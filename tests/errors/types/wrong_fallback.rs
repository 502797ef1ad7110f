include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <TextView text={user.friend?.is_admin ?? 2.5} />
}

fn main() {}
