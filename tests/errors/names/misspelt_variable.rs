include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <TextView text={usr.name} />
}

fn main() {}
