include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <merge visible=true>
        <TextView text={user.name} />
    </merge>
}

fn main() {}
