include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <ListView items={user.contacts} selected<=>{user.age}>
        |friend| <TextView text={friend.name} />
    </ListView>
}

fn main() {}
