include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <Column>
        <TextView text={user.name} />
        #[cfg(unix)]
    </Column>
}

fn main() {}
