//! What dialogs, shortcuts and the keyboard need in a window alone.

use binding::prelude::*;
use binding_egui::Panel;
use binding_views::prelude::*;
use binding_views::{Dialog, Key as Name, Shortcut};
use egui::accesskit::Role;
use egui::{Event, Key, Modifiers, vec2};
use egui_kittest::Harness;
use egui_kittest::kittest::{NodeT, Queryable};

bind! {
    struct Screen(is_asking: bool = false, first: String = String::new(), second: String = String::new());

    <Column>
        <EditText hint="First" text<=>{first} />
        <Frame id=card on_click={|| is_asking = true}> <TextView text="Open me" /> </Frame>
        <Shortcut keys={Name::Char('o').ctrl()} text="Open" on_press={|| is_asking = true} />
        if is_asking {
            <Dialog title="Rename"> <EditText hint="Second" text<=>{second} /> </Dialog>
        }
    </Column>
}

type App = Harness<'static, Option<Panel<Screen>>>;

/// An app with a button of its own on each side of the layout.
fn app(binding: &Screen) -> App {
    let binding = binding.clone();
    let show = move |ui: &mut egui::Ui, panel: &mut Option<Panel<Screen>>| {
        let panel = panel.get_or_insert_with(|| Panel::new(ui.ctx(), binding.clone()));
        _ = ui.button("Before");
        ui.allocate_ui(vec2(400.0, 300.0), |ui| panel.show(ui));
        _ = ui.button("After");
    };
    let mut app = Harness::builder().with_max_steps(20).build_ui_state(show, None);
    app.run();
    app
}

#[test]
fn a_screen_reader_finds_a_card_a_shortcut_and_a_modal_dialog() {
    let mut app = app(&Screen::inflate());
    let shortcut = app.get_by_role_and_label(Role::Button, "Open").accesskit_node();
    assert_eq!(shortcut.data().keyboard_shortcut(), Some("Ctrl+O"));
    app.get_by_role_and_label(Role::Button, "Open me").click_accesskit();
    app.run();
    let dialog = app.get_by_role_and_label(Role::Dialog, "Rename");
    assert!(dialog.accesskit_node().is_modal());
    assert!(dialog.get_by_role_and_label(Role::TextInput, "Second").is_focused());
    assert!(app.get_by_role_and_label(Role::TextInput, "First").accesskit_node().is_disabled());
}

#[test]
fn tab_goes_from_the_app_through_a_panel_and_out_again_both_ways() {
    let mut app = app(&Screen::inflate());
    let stops = [
        (Role::Button, "Before"),
        (Role::TextInput, "First"),
        (Role::Button, "Open me"),
        (Role::Button, "After"),
    ];
    let forwards = stops.iter().map(|stop| (Modifiers::NONE, stop));
    for (modifiers, (role, name)) in
        forwards.chain(stops.iter().rev().skip(1).map(|stop| (Modifiers::SHIFT, stop)))
    {
        app.key_press_modifiers(modifiers, Key::Tab);
        app.run();
        assert!(app.get_by_role_and_label(*role, name).is_focused(), "{name} with {modifiers:?}");
    }
}

#[test]
fn text_on_either_side_of_a_shortcut_in_one_pass_reaches_its_own_field() {
    let binding = Screen::inflate();
    let mut app = app(&binding);
    app.get_by_label("First").click();
    app.run();
    let modifiers = Modifiers::CTRL;
    let shortcut =
        Event::Key { key: Key::O, physical_key: None, pressed: true, repeat: false, modifiers };
    let [a, b] = ["a", "b"].map(|text| Event::Text(text.into()));
    app.input_mut().events.extend([a.clone(), a, shortcut, b.clone(), b]);
    app.run();
    assert_eq!((binding.first(), binding.second()), ("aa".into(), "bb".into()));
}

#[test]
fn a_dialog_can_be_drawn_at_any_size_and_then_asks_for_no_repaint() {
    let binding = Screen::inflate();
    binding.set_is_asking(true);
    for side in [0.0, 1.0, 20.0, 70.0] {
        let binding = binding.clone();
        let show = move |ui: &mut egui::Ui, panel: &mut Option<Panel<Screen>>| {
            let panel = panel.get_or_insert_with(|| Panel::new(ui.ctx(), binding.clone()));
            ui.allocate_ui(vec2(side, side), |ui| panel.show(ui));
        };
        let mut app = Harness::builder().with_max_steps(20).build_ui_state(show, None);
        app.run();
        app.run_steps(2);
        assert!(!app.ctx.has_requested_repaint(), "{side}");
    }
}
