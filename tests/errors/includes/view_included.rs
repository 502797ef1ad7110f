include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <Column>
        <include TextView text={user.name} />
    </Column>
}

fn main() {}
