include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <Column items={user.tags}>
        |tag| <TextView text={tag} />
    </Column>
}

fn main() {}
