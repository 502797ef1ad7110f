include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <Column>
        <TextVeiw id=title text={user.name} />
    </Column>
}

fn main() {}
