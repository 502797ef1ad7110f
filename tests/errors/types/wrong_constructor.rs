include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <Image new={user.name} />
}

fn main() {}
