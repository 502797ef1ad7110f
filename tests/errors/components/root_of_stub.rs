include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <Column>
        <stub Card title="a" root.visible={user.is_admin} />
    </Column>
}

fn main() {}
