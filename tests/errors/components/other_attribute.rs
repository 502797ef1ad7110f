include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <Column>
        #[allow(unused)] <TextView text={user.name} />
    </Column>
}

fn main() {}
