include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <Column>
        for tag of user.tags { <TextView text={tag} /> }
    </Column>
}

fn main() {}
