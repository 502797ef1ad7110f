include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <TextView text.={user.name} />
}

fn main() {}
