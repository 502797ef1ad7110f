include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <TextView id="title" text={user.name} />
}

fn main() {}
