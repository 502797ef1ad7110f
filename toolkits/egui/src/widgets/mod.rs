//! How each view is drawn and operated in a window.

mod button;
mod canvas;
mod check_box;
mod clickable;
mod dialog;
mod dropdown;
mod edit_text;
mod embedded;
mod field;
mod frame;
mod image_view;
mod item;
mod list_view;
mod paste;
mod progress_bar;
mod radio_button;
mod scroll_view;
mod shortcut;
mod slider;
mod table;
mod tabs;
mod text_area;
mod text_view;

use binding_views::Kind;
use egui::Ui;
use egui::accesskit::Role;

use crate::pass::Pass;
pub(crate) use dropdown::LIST_PAGE;
pub(crate) use item::Item;
pub(crate) use scroll_view::scroll;

pub(crate) fn show(pass: &mut Pass<'_>, ui: &mut Ui, item: &Item<'_>) {
    let kind = item.placed.view.kind();
    let has_face = matches!(
        kind,
        Kind::Button(_)
            | Kind::EditText(_)
            | Kind::TextArea(_)
            | Kind::Dropdown(_)
            | Kind::Frame(_)
            | Kind::Dialog(_)
    );
    if let Some(color) = item.placed.view.background().filter(|_| !has_face) {
        ui.painter().rect_filled(item.area, 0, item.look.color(color));
    }
    match kind {
        Kind::TextView(view) => text_view::show(ui, item, &view),
        Kind::EditText(_) => edit_text::show(ui, item, pass.memory),
        Kind::TextArea(_) => text_area::show(ui, item, pass.memory),
        Kind::Button(view) => button::show(ui, item, &view),
        Kind::CheckBox(view) => check_box::show(ui, item, &view),
        Kind::Slider(view) => slider::show(ui, item, &view),
        Kind::ProgressBar(view) => progress_bar::show(ui, item, &view),
        Kind::Dropdown(view) => dropdown::show(ui, item, &view, pass.memory),
        Kind::ImageView(view) => image_view::show(ui, item, &view, pass.memory),
        Kind::Canvas(view) => canvas::show(ui, item, &view),
        Kind::Embedded(view) => embedded::show(ui, item, &view),
        Kind::ScrollView(_) => scroll_view::show(ui, item, pass),
        Kind::ListView(view) => list_view::show(ui, item, &view, pass),
        Kind::TableColumn(view) => table::show_heading(ui, item, &view),
        Kind::Dialog(view) => dialog::show(ui, item, &view, pass),
        Kind::Shortcut(view) => shortcut::show(ui, item, &view),
        Kind::RadioButton(view) => radio_button::show(ui, item, &view),
        Kind::Tabs(view) => tabs::show(ui, item, &view, pass),
        _ => {
            if let Kind::Tab(_) = kind {
                tabs::show_page(ui, item);
            }
            if let Kind::Frame(view) = kind {
                frame::show(ui, item, &view, Role::Group);
            }
            clickable::show(ui, item);
            list_view::show_if_row(ui, item);
            table::show_if_part(ui, item);
            ui.shrink_clip_rect(item.rect.expand(crate::look::Look::OVERHANG));
            pass.children(ui, item.index, item.origin);
        }
    }
}
