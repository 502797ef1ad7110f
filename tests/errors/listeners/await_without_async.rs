include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <Button on_click={|| std::future::ready(user.save()).await} />
}

fn main() {}
