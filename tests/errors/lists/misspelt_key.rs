include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <Column>
        for friend in user.contacts, key = friend.ident { <TextView text={friend.name} /> }
    </Column>
}

fn main() {}
