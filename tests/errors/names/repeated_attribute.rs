include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <TextView text={user.name} set_text="again" />
}

fn main() {}
