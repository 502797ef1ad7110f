include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <EditText text<=>{user.age with 5} />
}

fn main() {}
