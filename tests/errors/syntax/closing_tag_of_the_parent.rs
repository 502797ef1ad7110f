include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <Column>
        <Button></Column>
        <Column> <EditText text<=>{user.name} /> </Column>
    </Column>
}

fn main() {}
