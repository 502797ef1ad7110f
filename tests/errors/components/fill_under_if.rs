include!("../fixtures.rs");

bind! {
    struct Panel();

    <Column> <children /> <children footer /> </Column>
}

bind! {
    struct Form(user: UserModel);

    <Column>
        <include Panel> if user.is_admin { <fill footer> <Button /> </fill> } </include>
    </Column>
}

fn main() {}
