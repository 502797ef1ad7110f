//! What a screen reader makes of grids, tabs and radio buttons, which only a window has.

use binding::prelude::*;
use binding_egui::Panel;
use binding_views::prelude::*;
use binding_views::{Grid, RadioButton, Tab, Tabs};
use egui::accesskit::Role;
use egui::{Key, Modifiers};
use egui_kittest::Harness;
use egui_kittest::kittest::{NodeT, Queryable};

bind! {
    struct Settings();

    <Tabs accessible_name="Settings">
        <Tab title="Account"> <Grid columns=2> <TextView text="Name" /> <EditText /> </Grid> </Tab>
        <Tab title="Look"> <RadioButton text="Dark" chosen=true /> </Tab>
    </Tabs>
}

#[test]
fn a_screen_reader_finds_and_turns_the_pages() {
    let show = |ui: &mut egui::Ui, panel: &mut Option<Panel<Settings>>| {
        panel.get_or_insert_with(|| Panel::new(ui.ctx(), Settings::inflate())).show(ui);
    };
    let mut app = Harness::builder().with_max_steps(20).build_ui_state(show, None);
    app.run();
    app.get_by_role_and_label(Role::TabPanel, "Account")
        .get_by_role_and_label(Role::TextInput, "Name");
    let strip = app.get_by_role_and_label(Role::TabList, "Settings");
    strip.get_by_role_and_label(Role::Tab, "Look").click_accesskit();
    app.run();
    assert_eq!(
        app.get_by_role_and_label(Role::Tab, "Look").accesskit_node().is_selected(),
        Some(true)
    );
    let dark = app.get_by_role_and_label(Role::RadioButton, "Dark");
    assert_eq!(dark.accesskit_node().toggled(), Some(true.into()));
    assert!(app.query_by_role(Role::TextInput).is_none());

    app.key_press_modifiers(Modifiers::CTRL, Key::PageDown);
    app.run();
    assert!(app.query_by_role(Role::TextInput).is_some());
}
