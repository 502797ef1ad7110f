include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <Button on_click={|event| user.save()} />
}

fn main() {}
