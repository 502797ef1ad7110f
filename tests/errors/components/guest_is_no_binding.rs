include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <Column>
        <include {user.name} />
    </Column>
}

fn main() {}
