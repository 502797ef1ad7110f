include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <Column>
        <Card title={user.name} />
    </Column>
}

fn main() {}
