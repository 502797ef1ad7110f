include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <TextView android:text={user.name} />
}

fn main() {}
