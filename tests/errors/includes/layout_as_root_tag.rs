include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <Card title<=>{user.name} visible=true />
}

fn main() {}
