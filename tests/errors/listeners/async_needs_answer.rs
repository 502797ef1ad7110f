include!("../fixtures.rs");

#[derive(Clone, Default)]
struct Window;

enum Answer {}

impl Window {
    fn on_close(&self, _: impl Fn() -> Answer + 'static) {}
}

bind! {
    struct Form(user: UserModel);

    <Window on_close={async || user.save()} />
}

fn main() {}
