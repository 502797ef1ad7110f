include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <Column visible={user.is_admin}>
        else { <Button /> }
    </Column>
}

fn main() {}
