include!("../fixtures.rs");

binding::resources!(mod strings = "../../../../tests/errors/resources/good", fallback = "en");
bind! { struct Form(user: UserModel); <TextView text={strings::unread_books(user.name)} /> }

fn main() {}
