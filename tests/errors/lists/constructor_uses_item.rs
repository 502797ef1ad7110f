include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <ListView items={user.tags}>
        |tag| <Image new={Image(tag)} />
    </ListView>
}

fn main() {}
