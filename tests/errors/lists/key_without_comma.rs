include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <Column>
        for tag in user.tags key = tag { <TextView text={tag} /> }
    </Column>
}

fn main() {}
