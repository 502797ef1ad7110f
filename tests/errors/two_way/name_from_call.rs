include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <Column>
        if let Some(tag) = user.tags.first() { <EditText text<=>{tag} /> }
    </Column>
}

fn main() {}
