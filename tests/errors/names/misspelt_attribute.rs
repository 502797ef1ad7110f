include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <TextView txet={user.name} />
}

fn main() {}
