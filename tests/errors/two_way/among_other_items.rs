include!("../fixtures.rs");

#[derive(Clone, Default)]
struct Dropdown;

impl Dropdown {
    fn set_selected(&self, _: Option<usize>) {}

    fn two_way_selected(&self) -> binding::toolkit::TwoWay<Option<usize>> {
        binding::toolkit::TwoWay::new(|| None, |_| Subscription::empty())
    }
}

bind! {
    struct Form(user: UserModel);

    <Dropdown selected<=>{user.age with binding::among(["yes", "no"])} />
}

fn main() {}
