include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <TextView text={user.age > 17 ? user.name : user.title()} />
}

fn main() {}
