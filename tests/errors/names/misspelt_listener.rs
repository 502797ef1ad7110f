include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <Button on_clik={|| user.save()} />
}

fn main() {}
