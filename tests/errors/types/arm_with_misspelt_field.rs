include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <TextView text={if user.is_admin { user.nmae } else { "guest" }} />
}

fn main() {}
