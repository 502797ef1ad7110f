include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <ListView visible={user.is_admin}>
        |tag| <TextView text={tag} />
    </ListView>
}

fn main() {}
