include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <Button onClick={|| user.save()} />
}

fn main() {}
