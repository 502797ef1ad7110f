//! A sign-in form in a GTK window.

use binding::prelude::*;
use binding_gtk::prelude::*;
use gtk::{Align, Orientation, glib};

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
    struct LoginBinding(app: gtk::Application, login: LoginModel);

    <gtk::ApplicationWindow application={app} title="Sign in" default_width=320 default_widget={submit}>
        <gtk::Box orientation={Orientation::Vertical} spacing=12
            margin_top=18 margin_bottom=18 margin_start=18 margin_end=18>
            <gtk::Entry placeholder_text="User" text<=>{login.user} />
            <gtk::PasswordEntry placeholder_text="Password" activates_default text<=>{login.password} />
            <gtk::Button id=submit label="Sign in" halign={Align::End} css_classes={["suggested-action"]}
                sensitive={login.can_submit()} on_click={login.submit} />
            <gtk::Label label={format!("Attempts: {}", login.attempts)} visible={login.attempts > 0} />
        </gtk::Box>
    </gtk::ApplicationWindow>
}

fn main() -> glib::ExitCode {
    let app = gtk::Application::builder().build();
    app.connect_startup(|_| binding_gtk::init());
    app.connect_activate(|app| {
        binding_gtk::present(LoginBinding::inflate(app.clone(), LoginModel::default()));
    });
    app.run()
}
