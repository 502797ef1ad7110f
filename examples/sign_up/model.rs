use std::time::Duration;

use binding::Form;
use binding::prelude::*;
use binding::tasks::sleep;
use garde::rules::{email, length};

#[derive(Bindable, Default)]
pub struct SignUp {
    #[bindable(validate = |name| length::chars::apply(name, (3, 20)), validate_async = is_free)]
    pub name: String,
    #[bindable(validate = |address| email::apply(address, ()))]
    pub email: String,
    #[bindable(range = 16..=120)]
    pub age: Option<u8>,
    #[bindable(validate = |password| length::chars::apply(password, (8, 100)))]
    pub password: String,
    #[bindable(validate_with_model = repeats_password)]
    pub repeated: String,
    #[bindable(readonly)]
    pub welcome: Option<String>,
}

impl SignUpModel {
    pub async fn sign_up(&self) {
        if self.submit_async().await {
            self.welcome.set(Some(format!("Welcome, {}!", self.name)));
        }
    }
}

fn repeats_password(repeated: &str, form: &SignUpModel) -> Result<(), &'static str> {
    if repeated == form.password.get() { Ok(()) } else { Err("the passwords differ") }
}

/// Stands in for a question to a server.
async fn is_free(name: String) -> Result<(), String> {
    sleep(Duration::from_millis(800)).await;
    let is_taken = ["ada", "admin", "root"].contains(&name.to_lowercase().as_str());
    if is_taken { Err(format!("{name} is taken")) } else { Ok(()) }
}
