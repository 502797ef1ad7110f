include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <Column spacing={user.age} />
}

fn main() {}
