include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <Button text={user.name} on_click={|| usr.save()} />
}

fn main() {}
