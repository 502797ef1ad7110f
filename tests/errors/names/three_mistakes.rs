include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <Column>
        <TextView text={user.nmae} />
        <TextView visible={user.age} />
        <TextView text="a" text="b" />
    </Column>
}

fn main() {}
