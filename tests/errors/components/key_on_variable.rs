include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <Column>
        <include Card title.main={user.name} />
    </Column>
}

fn main() {}
