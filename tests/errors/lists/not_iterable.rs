include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <Column>
        for item in user.age { <TextView text={item} /> }
    </Column>
}

fn main() {}
