include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <CheckBox cheked<=>{user.is_admin} />
}

fn main() {}
