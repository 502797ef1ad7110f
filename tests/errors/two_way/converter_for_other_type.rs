include!("../fixtures.rs");

fn yes_no() -> Converter<bool, String> { Converter::new(bool::to_string, |text| Ok(text == "true")) }
bind! { struct Form(user: UserModel); <EditText text<=>{user.age with yes_no()} /> }

fn main() {}
