include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <EditText text<=>{user.nickname ?? ""} />
}

fn main() {}
