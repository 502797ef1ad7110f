include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <EditText text<=>{user.age + user.age} />
}

fn main() {}
