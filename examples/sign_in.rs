//! A sign-in form in the terminal. Tab moves the focus, and Ctrl-C quits.

use binding::prelude::*;
use binding_views::prelude::*;

#[derive(Bindable, Default)]
struct Login {
    user: String,
    password: String,
    attempts: u32,
}

impl LoginModel {
    fn can_submit(&self) -> bool {
        !self.user.get().is_empty() && self.password.with(|p| p.len() >= 8)
    }
    fn submit(&self) {
        self.attempts.update(|n| *n += 1)
    }
}

bind! {
    /// The sign-in form.
    struct LoginBinding(login: LoginModel);

    <Column spacing=1>
        <EditText id=user hint="User" text<=>{login.user} />
        <EditText id=password hint="Password" secret text<=>{login.password} />
        <Button id=submit text="Sign in" enabled={login.can_submit()} on_click={|| login.submit()} />
        <TextView id=status text={format!("{} attempts", login.attempts)} visible={login.attempts > 0} />
    </Column>
}

fn main() -> std::io::Result<()> {
    binding_terminal::run(LoginBinding::inflate(Login::default().into_model()))
}
