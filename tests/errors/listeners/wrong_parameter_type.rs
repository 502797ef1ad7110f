include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <EditText on_edit={|text: u32| user.age.set(text)} />
}

fn main() {}
