include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <Button on:click={|| user.save()} />
}

fn main() {}
