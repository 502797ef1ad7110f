include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <Button on_click={|| user.aeg += 1} />
}

fn main() {}
