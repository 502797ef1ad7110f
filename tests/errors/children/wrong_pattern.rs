include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <Column>
        if let Some(name) = user.name { <TextView text={name} /> }
    </Column>
}

fn main() {}
