include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <Column>
        for _ in user.tags { <children /> }
    </Column>
}

fn main() {}
