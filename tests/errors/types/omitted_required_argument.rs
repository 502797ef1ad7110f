include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <TextView size({user.age}, _) />
}

fn main() {}
