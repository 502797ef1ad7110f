include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <Column>
        match user.role { Role::Reader { <Button /> } }
    </Column>
}

fn main() {}
