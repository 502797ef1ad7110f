include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <TextView text={format!("{}!", user.nmae)} />
}

fn main() {}
