include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <Column>
        for tag in user.tags, key = tag.len() as f64 { <TextView text={tag} /> }
    </Column>
}

fn main() {}
