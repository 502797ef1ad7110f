include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <Column>
        let Some(name) = user.nickname else { return };
        <TextView text={name} />
    </Column>
}

fn main() {}
