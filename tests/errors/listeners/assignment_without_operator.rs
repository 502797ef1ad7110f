include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <Button on_click={|| user.is_admin += true} />
}

fn main() {}
