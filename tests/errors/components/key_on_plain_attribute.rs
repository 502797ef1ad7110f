include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <TextView text.main={user.name} />
}

fn main() {}
