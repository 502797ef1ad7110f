include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <Column>
        <stub Card when={user.is_admin} />
    </Column>
}

fn main() {}
