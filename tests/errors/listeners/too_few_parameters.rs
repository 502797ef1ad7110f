include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <EditText on_edit={|| user.save()} />
}

fn main() {}
