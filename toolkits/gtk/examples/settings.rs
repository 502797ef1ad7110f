//! An editor's settings window: several containers, most two-way attributes, and a branch.

use binding::prelude::*;
use binding_gtk::choice;
use binding_gtk::prelude::*;
use gtk::{Align, Orientation, glib};

#[derive(Clone, Copy, PartialEq)]
enum Indent {
    Tabs,
    Spaces,
}

const FONTS: [&str; 3] = ["Monospace", "Sans", "Serif"];

#[derive(Bindable)]
struct Settings {
    font: usize,
    font_size: u8,
    indent: Indent,
    indent_width: u8,
    wraps: bool,
    sample: String,
    uses_proxy: bool,
    host: String,
    port: u16,
    shows_exceptions: bool,
    exceptions: String,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            font: 0,
            font_size: 12,
            indent: Indent::Spaces,
            indent_width: 4,
            wraps: true,
            sample: "if a < b && c { <b>not bold</b> }".into(),
            uses_proxy: true,
            host: "localhost".into(),
            port: 8080,
            shows_exceptions: false,
            exceptions: String::new(),
        }
    }
}

impl SettingsModel {
    fn reset(&self) {
        self.assign(Settings::default());
    }

    fn font_name(&self) -> String {
        format!("{} {}", FONTS[self.font.get()], self.font_size)
    }
}

#[binding_adapter]
fn margin(widget: &impl IsA<gtk::Widget>, margin: i32) {
    widget.set_margin_top(margin);
    widget.set_margin_bottom(margin);
    widget.set_margin_start(margin);
    widget.set_margin_end(margin);
}

#[binding_adapter]
fn font(label: &gtk::Label, name: &str) {
    let attributes = gtk::pango::AttrList::new();
    attributes
        .insert(gtk::pango::AttrFontDesc::new(&gtk::pango::FontDescription::from_string(name)));
    label.set_attributes(Some(&attributes));
}

bind! {
    struct Caption(text: String, row: i32);

    <gtk::Label label={text} halign={Align::End} grid_cell(0, {row}) />
}

bind! {
    struct EditorPage(settings: SettingsModel);

    <gtk::Grid stack_title="Editor" row_spacing=12 column_spacing=12 margin=18>
        <include Caption text="Font" row=0 />
        <gtk::DropDown grid_cell(1, 0) hexpand entries={FONTS} selected<=>{settings.font} />

        <include Caption text="Size" row=1 />
        <gtk::Scale grid_cell(1, 1) range(8.0, 24.0) increments(1.0, 4.0) digits=0 draw_value
            value_pos={gtk::PositionType::Right} value<=>{settings.font_size} />

        <include Caption text="Indent with" row=2 />
        <gtk::Box grid_cell(1, 2) spacing=12>
            <gtk::CheckButton id=tabs label="Tabs" chosen<=>{settings.indent with choice(Indent::Tabs)} />
            <gtk::CheckButton label="Spaces" group={tabs} chosen<=>{settings.indent with choice(Indent::Spaces)} />
            <gtk::SpinButton range(1.0, 8.0) increments(1.0, 2.0)
                sensitive={settings.indent == Indent::Spaces} value<=>{settings.indent_width} />
        </gtk::Box>

        <include Caption text="Wrap lines" row=3 />
        <gtk::Switch grid_cell(1, 3) halign={Align::Start} active<=>{settings.wraps} />

        <include Caption text="Sample" row=4 />
        <gtk::Entry grid_cell(1, 4) text<=>{settings.sample} />

        <gtk::Frame grid_cell(0, 5, 2) label={settings.font_name()} vexpand>
            <gtk::Label margin=12 label={settings.sample} font={settings.font_name()} wrap={settings.wraps} />
        </gtk::Frame>
    </gtk::Grid>
}

bind! {
    struct NetworkPage(settings: SettingsModel);

    <gtk::Box stack_title="Network" orientation={Orientation::Vertical} spacing=12 margin=18>
        <gtk::CheckButton label="Use a proxy" active<=>{settings.uses_proxy} />
        if settings.uses_proxy {
            <gtk::Box spacing=6>
                <gtk::Entry placeholder_text="Host" hexpand text<=>{settings.host} />
                <gtk::Entry id=port placeholder_text="Port" max_width_chars=6 text<=>{settings.port} />
            </gtk::Box>
            <gtk::Label halign={Align::End} css_classes={["error"]}
                label={port.text_error ?? ""} visible={port.text_error.is_some()} />
            <gtk::Expander label="Hosts to reach directly" expanded<=>{settings.shows_exceptions}>
                <gtk::Frame margin_top=6>
                    <gtk::ScrolledWindow min_content_height=100>
                        <gtk::TextView left_margin=6 top_margin=6 text<=>{settings.exceptions} />
                    </gtk::ScrolledWindow>
                </gtk::Frame>
            </gtk::Expander>
        } else {
            <gtk::Label label="All connections are direct." halign={Align::Start} css_classes={["dim-label"]} />
        }
    </gtk::Box>
}

bind! {
    struct SettingsWindow(app: gtk::Application, settings: SettingsModel);

    <gtk::ApplicationWindow application={app} title="Settings" default_size(480, 420)>
        <gtk::HeaderBar>
            <gtk::Button label="Reset" on_click={settings.reset} />
            <gtk::StackSwitcher place={Place::Center} stack={pages} />
        </gtk::HeaderBar>
        <gtk::Stack id=pages>
            <include EditorPage settings={settings} />
            <include NetworkPage settings={settings} />
        </gtk::Stack>
    </gtk::ApplicationWindow>
}

fn main() -> glib::ExitCode {
    let app = gtk::Application::builder().build();
    app.connect_startup(|_| binding_gtk::init());
    app.connect_activate(|app| {
        binding_gtk::present(SettingsWindow::inflate(app.clone(), SettingsModel::default()));
    });
    app.run()
}
