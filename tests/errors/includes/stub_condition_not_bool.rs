include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <Column>
        <stub Card when={user.age} title="a" />
    </Column>
}

fn main() {}
