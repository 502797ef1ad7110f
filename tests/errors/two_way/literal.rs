include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <EditText hint={user.name} text<=>"name" />
}

fn main() {}
