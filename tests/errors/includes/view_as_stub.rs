include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <Column>
        <stub EditText id=name when={user.is_admin} text<=>{user.name} />
    </Column>
}

fn main() {}
