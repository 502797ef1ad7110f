include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <Column>
        {user.name}
    </Column>
}

fn main() {}
