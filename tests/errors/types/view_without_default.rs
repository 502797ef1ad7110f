include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <Column visible={user.is_admin}>
        <Image />
    </Column>
}

fn main() {}
