include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <Column>
        <include Card title={user.address} />
    </Column>
}

fn main() {}
