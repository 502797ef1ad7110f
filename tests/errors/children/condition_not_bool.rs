include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <Column>
        if user.age { <Button /> }
    </Column>
}

fn main() {}
