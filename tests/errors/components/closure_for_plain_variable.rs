include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <Column>
        <include Card title={|| "a"} is_bold={user.is_admin} />
    </Column>
}

fn main() {}
