include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <Column>
        if user.is_admin { <Button /> } else <Button />
    </Column>
}

fn main() {}
