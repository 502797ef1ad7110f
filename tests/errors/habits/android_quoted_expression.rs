include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <TextView visible={user.is_admin} text="@{user.name}" />
}

fn main() {}
