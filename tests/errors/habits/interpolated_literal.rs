include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <TextView text="Hello, {user.name}" />
}

fn main() {}
