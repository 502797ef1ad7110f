include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <Column>
        let Some(name) = user.nickname;
        <TextView text={name} />
    </Column>
}

fn main() {}
