include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <Column>
        let name = user.name
        <TextView text={name} />
    </Column>
}

fn main() {}
