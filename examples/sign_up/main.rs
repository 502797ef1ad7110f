//! A sign-up form, with rules from the garde crate, a rule over two fields, and one that takes time.

mod layout;
mod model;

#[cfg(feature = "window")]
use binding_egui::run;
#[cfg(not(feature = "window"))]
use binding_terminal::run;
use binding_views::{Window, window};
use layout::SignUpBinding;
use model::SignUpModel;

fn main() -> std::io::Result<()> {
    window().set_title("Sign up");
    window().assign(Window::sized(56, 20));
    run(SignUpBinding::inflate(SignUpModel::default()))
}
