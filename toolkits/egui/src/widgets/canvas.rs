use binding_views::{Canvas, Color, Figure, Key, Point, Shape};
use egui::accesskit::Role;
use egui::{
    Color32, Event, PointerButton, Pos2, Rect, Response, Sense, Stroke, StrokeKind, Ui, Vec2,
    WidgetInfo, vec2,
};

use super::Item;
use crate::keys::translate;

/// How far an arrow key moves the pointer.
const STEP: f32 = 8.0;

pub(super) fn show(ui: &mut Ui, item: &Item<'_>, canvas: &Canvas) {
    let sense = if canvas.is_interactive() { Sense::click_and_drag() } else { Sense::hover() };
    let response = item.interact(ui, sense);
    response.widget_info(|| WidgetInfo::labeled(Role::Canvas, ui.is_enabled(), &item.name));
    ui.shrink_clip_rect(item.rect);
    canvas.shapes().iter().for_each(|shape| paint(ui, item, shape));

    point(ui, item, canvas, &response);
    press_keys(item, canvas, &response);
    // Where the keys act, unless the mouse shows that already.
    let at = pointed(item, canvas);
    if response.has_focus()
        && response.hover_pos().is_none_or(|mouse| mouse.distance(at) > STEP / 2.0)
    {
        let stroke = Stroke::new(1.0, item.look.color(Color::Accent));
        for arm in [vec2(5.0, 0.0), vec2(0.0, 5.0)] {
            ui.painter().line_segment([at - arm, at + arm], stroke);
        }
    }
}

fn paint(ui: &Ui, item: &Item<'_>, shape: &Shape) {
    let (look, painter) = (item.look, ui.painter());
    let stroke =
        Stroke::new(1.5, shape.stroke.map_or(look.ink(&item.style), |color| look.color(color)));
    let fill = shape.fill.map_or(Color32::TRANSPARENT, |color| look.color(color));
    let at = |point| on_screen(item, point);
    let is_finite = |a, b| at(a).is_finite() && at(b).is_finite();
    match shape.figure {
        // egui would pass these on to the GPU.
        Figure::Line(a, b) | Figure::Rectangle(a, b) if !is_finite(a, b) => {}
        Figure::Circle(center, radius) if !is_finite(center, Point::new(radius, radius)) => {}
        Figure::Line(from, to) => _ = painter.line_segment([at(from), at(to)], stroke),
        Figure::Circle(center, radius) => {
            _ = painter.circle(at(center), radius as f32, fill, stroke)
        }
        Figure::Rectangle(a, b) => {
            painter.rect(Rect::from_two_pos(at(a), at(b)), 0, fill, stroke, StrokeKind::Middle);
        }
        _ => {}
    }
}

fn point(ui: &Ui, item: &Item<'_>, canvas: &Canvas, response: &Response) {
    let (is_over, is_held) = (response.hovered(), response.is_pointer_button_down_on());
    let (events, drags) = ui.input(|input| (input.events.clone(), input.pointer.primary_down()));
    for event in events {
        match event {
            Event::PointerButton { pos, button, pressed: true, .. } if is_over => match button {
                PointerButton::Primary => canvas.perform_click(on_canvas(item, pos)),
                PointerButton::Secondary => canvas.perform_secondary_click(on_canvas(item, pos)),
                _ => {}
            },
            Event::PointerMoved(pos) if is_held && drags => {
                canvas.perform_drag(on_canvas(item, pos))
            }
            Event::PointerMoved(pos) => canvas.perform_hover(is_over.then(|| on_canvas(item, pos))),
            Event::PointerGone => canvas.perform_hover(None),
            _ => {}
        }
    }
}

fn press_keys(item: &Item<'_>, canvas: &Canvas, response: &Response) {
    // Space also comes as text, which must not click again.
    let is_key = |event: &&Event| response.has_focus() && matches!(event, Event::Key { .. });
    let events = response.ctx.input(|input| input.events.clone());
    for key in events.iter().filter(is_key).filter_map(translate) {
        let at = pointed(item, canvas);
        let step = |way: Vec2| canvas.perform_hover(Some(on_canvas(item, at + way * STEP)));
        match key.key() {
            Key::Left => step(Vec2::LEFT),
            Key::Right => step(Vec2::RIGHT),
            Key::Up => step(Vec2::UP),
            Key::Down => step(Vec2::DOWN),
            Key::Char(' ') => canvas.perform_click(on_canvas(item, at)),
            Key::Enter => canvas.perform_secondary_click(on_canvas(item, at)),
            _ => {}
        }
    }
}

/// Where the keys act: at the pointer, or with none, in the middle.
fn pointed(item: &Item<'_>, canvas: &Canvas) -> Pos2 {
    canvas.pointer().map_or(item.rect.center(), |point| on_screen(item, point))
}

fn on_screen(item: &Item<'_>, point: Point) -> Pos2 {
    item.rect.min + vec2(point.x as f32, point.y as f32)
}

fn on_canvas(item: &Item<'_>, position: Pos2) -> Point {
    let offset = item.rect.clamp(position) - item.rect.min;
    Point::new(offset.x.into(), offset.y.into())
}
