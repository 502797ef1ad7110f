include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <EditText text<=>{if user.is_admin { user.name } else { user.address.city }} />
}

fn main() {}
