include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <ListView items={user.age}>
        |tag| <TextView text={tag} />
    </ListView>
}

fn main() {}
