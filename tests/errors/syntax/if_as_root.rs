include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    if user.is_admin { <Button /> }
}

fn main() {}
