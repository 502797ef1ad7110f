include!("../fixtures.rs");

impl UserModel {
    fn set_title(&self, _: bool) {}
}

bind! {
    struct Form(user: UserModel);

    <EditText text<=>{user.title()} />
}

fn main() {}
