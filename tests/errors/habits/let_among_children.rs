include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <Column>let name = user.name; <Button />
    </Column>
}

fn main() {}
