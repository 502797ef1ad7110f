include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <CheckBox checked<=>{user.name} />
}

fn main() {}
