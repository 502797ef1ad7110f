//! egui's widgets within a layout, which only a window can operate.

use binding::prelude::*;
use binding_egui::{EguiView, Panel};
use binding_views::Dialog;
use binding_views::prelude::*;
use egui::accesskit::Role;
use egui::{ComboBox, Key, Modifiers};
use egui_kittest::Harness;
use egui_kittest::kittest::{NodeT, Queryable};

#[derive(Bindable, Default)]
struct Settings {
    name: String,
    size: u32,
    clicks: u32,
    unread: u32,
}

impl SettingsModel {
    fn resize(&self, size: u32) {
        self.size.set(size);
    }
}

bind! {
    struct Mixed(settings: SettingsModel = SettingsModel::default(), asks: bool = false);

    <Column>
        <Button id=before text="Before" />
        <EguiView id=guest accessible_name="Guest" show={move |ui| {
            if ui.button(format!("Clicks {}", settings.clicks)).clicked() {
                settings.clicks.update(|clicks| *clicks += 1);
            }
            let (mut name, mut size) = (settings.name, settings.size);
            let label = ui.label("Name");
            if ui.text_edit_singleline(&mut name).labelled_by(label.id).changed() {
                settings.name.update(|it| *it = name);
            }
            ComboBox::from_label("Size").show_ui(ui, |ui| {
                ui.selectable_value(&mut size, 1, "Small");
                ui.selectable_value(&mut size, 2, "Large");
            });
            settings.resize(size);
        }} />
        <Button id=after text="After" />
        <Dialog visible={asks} on_dismiss={|| asks = false}>
            <EguiView height=2 show={|ui| ui.button("Within")} />
            <Button text="Fine" />
        </Dialog>
    </Column>
}

type App = Harness<'static, Option<Panel<Mixed>>>;

/// An app with a button of its own before the layout.
fn app(binding: &Mixed) -> App {
    let binding = binding.clone();
    let app = move |ui: &mut egui::Ui, panel: &mut Option<Panel<Mixed>>| {
        _ = ui.button("Host");
        panel.get_or_insert_with(|| Panel::new(ui.ctx(), binding.clone())).show(ui);
    };
    let mut app = Harness::builder().with_max_steps(30).build_ui_state(app, None);
    app.run();
    app
}

fn focused(app: &App) -> String {
    let node = app.query_all_by(|node| node.is_focused()).last();
    node.and_then(|node| node.accesskit_node().label()).unwrap_or_default()
}

/// Gives the name of what then has the focus.
fn press(app: &mut App, modifiers: Modifiers, key: Key) -> String {
    app.key_press_modifiers(modifiers, key);
    app.run();
    focused(app)
}

fn tab(app: &mut App, times: usize) -> Vec<String> {
    (0..times).map(|_| press(app, Modifiers::NONE, Key::Tab)).collect()
}

#[test]
fn tab_goes_through_the_widgets_in_order_both_ways() {
    let mut app = app(&Mixed::inflate());
    assert_eq!(tab(&mut app, 7), ["Host", "Before", "Clicks 0", "Name", "Size", "After", "Host"]);
    let back = [(); 6].map(|()| press(&mut app, Modifiers::SHIFT, Key::Tab));
    assert_eq!(back, ["After", "Size", "Name", "Clicks 0", "Before", "Host"]);
}

#[test]
fn tab_passes_between_the_app_and_widgets_at_the_ends_of_the_panel() {
    let binding = Mixed::inflate();
    binding.before.set_visible(false);
    binding.after.set_visible(false);
    let mut app = app(&binding);
    assert_eq!(tab(&mut app, 5), ["Host", "Clicks 0", "Name", "Size", "Host"]);
    let back = [(); 4].map(|()| press(&mut app, Modifiers::SHIFT, Key::Tab));
    assert_eq!(back, ["Size", "Name", "Clicks 0", "Host"]);
}

#[test]
fn the_widgets_take_the_pointer_and_keys_and_write_to_models() {
    let binding = Mixed::inflate();
    let (mut app, settings) = (app(&binding), binding.settings());
    app.get_by_role_and_label(Role::Group, "Guest").get_by_label("Clicks 0").click();
    app.run();
    app.get_by_role(Role::TextInput).click();
    app.run();
    assert!(binding.guest.has_focus());
    app.get_by_role(Role::TextInput).type_text("ac");
    assert_eq!(press(&mut app, Modifiers::NONE, Key::ArrowLeft), "Name");
    app.get_by_role(Role::TextInput).type_text("b");
    press(&mut app, Modifiers::SHIFT, Key::Tab);
    assert_eq!(press(&mut app, Modifiers::NONE, Key::Enter), "Clicks 2");
    assert_eq!(settings.name.get(), "abc");
}

#[test]
fn a_widgets_popup_has_the_keys_while_it_is_open() {
    let binding = Mixed::inflate();
    let mut app = app(&binding);
    tab(&mut app, 5);
    press(&mut app, Modifiers::NONE, Key::Enter);
    assert_eq!(tab(&mut app, 2), ["Small", "Large"]);
    press(&mut app, Modifiers::NONE, Key::Enter);
    assert_eq!(press(&mut app, Modifiers::NONE, Key::Escape), "Size");
    assert_eq!(binding.settings().size.get(), 2);
}

#[test]
fn a_dialog_takes_the_focus_from_the_widgets_and_gives_it_back() {
    let binding = Mixed::inflate();
    let mut app = app(&binding);
    tab(&mut app, 4);
    binding.set_asks(true);
    app.run();
    assert_eq!(focused(&app), "Within");
    assert_eq!(tab(&mut app, 2), ["Fine", "Within"]);
    app.get_by_label("Clicks 0").click();
    app.run();
    assert_eq!(binding.settings().clicks.get(), 0);
    assert_eq!(press(&mut app, Modifiers::NONE, Key::Escape), "Name");
}

#[test]
fn only_what_the_closure_read_asks_for_a_repaint() {
    let binding = Mixed::inflate();
    let app = app(&binding);
    binding.settings().unread.set(1);
    assert!(!app.ctx.has_requested_repaint());
    binding.settings().clicks.set(1);
    assert!(app.ctx.has_requested_repaint());
}

#[test]
fn a_scroll_view_cuts_the_widgets_off_and_brings_the_focused_one_into_sight() {
    bind! {
        struct Tall(clicks: ObservableField<u32> = ObservableField::new(0));

        <ScrollView height=2>
            <EguiView height=20 show={move |ui| {
                _ = ui.button("Top");
                ui.add_space(200.0);
                if ui.button("Bottom").clicked() {
                    clicks.update(|clicks| *clicks += 1);
                }
            }} />
        </ScrollView>
    }
    let (binding, mut panel) = (Tall::inflate(), None);
    let mut app = Harness::builder()
        .with_max_steps(30)
        .build_ui(|ui| panel.get_or_insert_with(|| Panel::new(ui.ctx(), binding.clone())).show(ui));
    let click = |app: &mut Harness<'_>| {
        app.get_by_label("Bottom").click();
        app.run();
        binding.clicks().get()
    };
    assert_eq!(click(&mut app), 0);
    app.key_press(Key::Tab);
    app.run();
    assert_eq!(click(&mut app), 1);
}
