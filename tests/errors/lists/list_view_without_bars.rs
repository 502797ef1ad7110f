include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <Column>
        <ListView id=list items={user.contacts}> <TextView /> </ListView>
    </Column>
}

fn main() {}
