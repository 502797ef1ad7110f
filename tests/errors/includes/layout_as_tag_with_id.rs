include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <Column>
        <Card id=card />
        <TextView text={user.name} />
    </Column>
}

fn main() {}
