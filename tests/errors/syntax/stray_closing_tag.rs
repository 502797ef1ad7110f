include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <Column>
        <TextView text={user.name} />
    </Column>
    </Column>
}

fn main() {}
