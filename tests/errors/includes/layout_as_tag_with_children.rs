include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <Column>
        if user.is_admin {
            <Card id=card title<=>{user.name} visible=true> <TextView /> </Card>
        }
    </Column>
}

fn main() {}
