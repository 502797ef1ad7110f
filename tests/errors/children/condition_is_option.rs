include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <Column>
        if user.friend { <Button /> }
    </Column>
}

fn main() {}
