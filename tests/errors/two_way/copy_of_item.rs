include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <Column>
        for tag in user.tags { <EditText text<=>{tag} /> }
    </Column>
}

fn main() {}
