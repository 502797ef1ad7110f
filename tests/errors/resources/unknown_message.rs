include!("../fixtures.rs");

binding::resources!(mod strings = "../../../../tests/errors/resources/good", fallback = "en");
bind! { struct Form(); <TextView text={strings::unread_boks(1)} /> }

fn main() {}
