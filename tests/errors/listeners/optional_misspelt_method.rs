include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <Button on_click={user.friend?.svae} />
}

fn main() {}
