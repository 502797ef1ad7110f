include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <Button on_click={|| if user.is_admin { user.save() }} />
}

fn main() {}
