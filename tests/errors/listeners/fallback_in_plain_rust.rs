include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <Button on_click={|| user.rename(&(user.nickname.get() ?? "none"))} />
}

fn main() {}
