include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <Column spacing="wide" visible={user.is_admin} />
}

fn main() {}
