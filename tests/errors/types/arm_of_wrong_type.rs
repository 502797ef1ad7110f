include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <TextView text={if user.is_admin { user.name } else { user.address }} />
}

fn main() {}
