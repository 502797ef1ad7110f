include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <EditText text={late user.name} />
}

fn main() {}
