include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <Column>
        <EditText id=first hint={user.name} />
        <EditText text<=>{first.text} />
    </Column>
}

fn main() {}
