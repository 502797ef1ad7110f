include!("../fixtures.rs");

bind! {
    struct Panel();

    <Column> <children /> <children footer /> </Column>
}

bind! {
    struct Form(user: UserModel);

    <Column>
        <include Panel> <fill foter> <TextView text={user.name} /> </fill> </include>
    </Column>
}

fn main() {}
