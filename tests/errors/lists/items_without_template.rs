include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <ListView items={user.tags} />
}

fn main() {}
