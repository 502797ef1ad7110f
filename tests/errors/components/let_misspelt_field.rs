include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <Column>
        let name = user.nmae;
        <TextView text={name.trim()} />
    </Column>
}

fn main() {}
