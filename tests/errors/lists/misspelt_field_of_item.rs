include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <Column>
        for friend in user.contacts { <TextView text={friend.nmae} /> }
    </Column>
}

fn main() {}
