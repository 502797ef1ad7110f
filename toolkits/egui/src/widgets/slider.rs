use binding_views::{Color, Slider};
use egui::accesskit::{Action, ActionData, Role};
use egui::{Rect, Sense, Stroke, Ui, WidgetInfo, vec2};

use super::Item;
use super::progress_bar::{describe_range, paint_track};

pub(super) fn show(ui: &Ui, item: &Item<'_>, slider: &Slider) {
    let response = item.interact(ui, Sense::click_and_drag());
    let radius = item.look.column();
    let length = (item.rect.width() - 2.0 * radius).max(1.0);
    let track = Rect::from_center_size(item.rect.center(), vec2(length, 4.0));
    let knob = || track.left_center() + vec2(length * slider.fraction() as f32, 0.0);

    // To take hold of the knob is not to move it.
    if let Some(pointer) = response.interact_pointer_pos()
        && (response.dragged() || (pointer.x - knob().x).abs() > radius)
    {
        slider.perform_seek(((pointer.x - track.left()) / length).into());
    }
    response.widget_info(|| WidgetInfo::labeled(Role::Slider, ui.is_enabled(), &item.name));
    describe_range(ui, item, slider.value(), slider.min(), slider.max());
    serve_screen_reader(ui, item, slider);

    paint_track(ui, item, track, slider.fraction());
    let fill =
        if response.has_focus() { item.bar_color() } else { item.look.color(Color::Surface) };
    let outline = Stroke::new(2.0, item.bar_color());
    ui.painter().circle(knob(), radius - 2.0, item.lit(fill, &response), outline);
}

fn serve_screen_reader(ui: &Ui, item: &Item<'_>, slider: &Slider) {
    for action in [Action::Increment, Action::Decrement, Action::SetValue] {
        ui.ctx().accesskit_node_builder(item.id, |node| node.add_action(action));
        let requests: Vec<_> =
            ui.input(|input| input.accesskit_action_requests(item.id, action).cloned().collect());
        for request in requests {
            match (action, request.data) {
                (Action::Increment, _) => slider.perform_steps(1),
                (Action::Decrement, _) => slider.perform_steps(-1),
                (_, Some(ActionData::NumericValue(value))) => slider.perform_edit(value),
                _ => {}
            }
        }
    }
}
