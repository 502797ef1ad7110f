include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <Column>
        <include Card title="a" root.visble={user.is_admin} />
    </Column>
}

fn main() {}
