include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <EditText text<=>{user.nmae} />
}

fn main() {}
