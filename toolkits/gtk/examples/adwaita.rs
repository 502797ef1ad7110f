//! libadwaita's widgets as tags. They are GTK widgets, so they need no glue.

use adw::prelude::*;
use binding::prelude::*;
use binding_gtk::prelude::*;
use gtk::{Orientation, SelectionMode, glib};

#[derive(Bindable, Default)]
struct Profile {
    name: String,
    password: String,
}

impl ProfileModel {
    fn greeting(&self) -> String {
        match self.name.get().trim() {
            "" => "Who are you?".into(),
            name => format!("Hello, {name}"),
        }
    }
}

bind! {
    struct ProfileWindow(app: adw::Application, profile: ProfileModel);

    <adw::ApplicationWindow application={app} title="Profile" default_size(380, 360)>
        <gtk::Box orientation={Orientation::Vertical} spacing=12>
            <adw::HeaderBar />
            <adw::Avatar size=72 show_initials text={profile.name} />
            <gtk::Label label={profile.greeting()} css_classes={["title-2"]} />
            <gtk::ListBox selection_mode={SelectionMode::None} css_classes={["boxed-list"]}
                margin_start=18 margin_end=18 margin_bottom=18>
                <adw::EntryRow title="Name" text<=>{profile.name} />
                <adw::PasswordEntryRow title="Password" text<=>{profile.password} />
            </gtk::ListBox>
        </gtk::Box>
    </adw::ApplicationWindow>
}

fn main() -> glib::ExitCode {
    let app = adw::Application::builder().build();
    app.connect_startup(|_| binding_gtk::init());
    app.connect_activate(|app| {
        binding_gtk::present(ProfileWindow::inflate(app.clone(), ProfileModel::default()));
    });
    app.run()
}
