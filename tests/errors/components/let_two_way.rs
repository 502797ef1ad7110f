include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <Column>
        let name = user.name;
        <EditText text<=>{name} />
    </Column>
}

fn main() {}
