use std::any::Any;

use binding_views::{Kind, View};

use crate::FormModel;

/// A layout's root, and what keeps it up to date.
pub type Screen = (View, Box<dyn Any>);

/// Changes each property and clicks each button, and prints the views after every step.
pub fn print_transcript(inflate: fn(&FormModel) -> Vec<Screen>) {
    let form = FormModel::default();
    let screens = inflate(&form);
    let steps: [&dyn Fn(); 9] = [
        &|| {},
        &|| form.name.set("Ada".into()),
        &|| form.city.set("London".into()),
        &|| form.note.set("Late".into()),
        &|| form.count.set(40),
        &|| form.total.set(7),
        &|| form.open.set(true),
        &|| screens.iter().for_each(|(root, _)| click_all(root)),
        &|| form.busy.set(!form.busy.get()),
    ];
    for step in steps {
        step();
        binding::frame::run();
        screens.iter().for_each(|(root, _)| println!("{root:?}"));
    }
}

fn click_all(view: &View) {
    if let Kind::Button(button) = view.kind() {
        button.perform_click();
    }
    view.children().iter().for_each(click_all);
}
