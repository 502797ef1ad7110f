include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <Column>
        <include title={user.name} />
    </Column>
}

fn main() {}
