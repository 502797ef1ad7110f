include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <Colunm spacing=1>
        <TextView text={user.name} />
    </Colunm>
}

fn main() {}
