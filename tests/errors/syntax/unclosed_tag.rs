include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <Column>
        <TextView id=title text={user.name}>
            <Button />
        </Column>
}

fn main() {}
