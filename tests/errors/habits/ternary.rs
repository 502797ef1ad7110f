include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <TextView text={user.is_admin ? "admin" : "user"} />
}

fn main() {}
