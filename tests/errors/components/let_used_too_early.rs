include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <Column>
        <TextView text={name} />
        let name = user.name;
        <TextView text={name} />
    </Column>
}

fn main() {}
