include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <Button on_click={|| user.age += 1} />
}

fn main() {}
