include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <EditText text<=>{String::clone(&user.name)} />
}

fn main() {}
