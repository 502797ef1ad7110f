include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <Column>
        <include Card titel={user.name} />
    </Column>
}

fn main() {}
