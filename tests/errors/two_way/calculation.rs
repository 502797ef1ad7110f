include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <EditText text<=>{user.age % 10} />
}

fn main() {}
