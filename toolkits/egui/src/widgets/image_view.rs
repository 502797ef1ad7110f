use binding_views::{Color, Image, ImageStatus, ImageView};
use egui::accesskit::Role;
use egui::{ColorImage, Rect, Sense, Stroke, TextureHandle, TextureOptions, Ui, WidgetInfo, vec2};

use super::{Item, clickable};
use crate::memory::Memory;

pub(super) fn show(ui: &Ui, item: &Item<'_>, view: &ImageView, memory: &mut Memory) {
    let error = match view.status() {
        ImageStatus::Failed(error) => Some(error.to_string()),
        _ => None,
    };
    if ui.is_rect_visible(item.rect) {
        match view.image() {
            Some(image) => paint_image(ui, item, image, memory),
            None => paint_tile(ui, item, error.is_some()),
        }
    }
    if item.placed.view.is_clickable() {
        return clickable::show(ui, item);
    }
    let response = ui.interact(item.rect, item.id, Sense::hover());
    response.widget_info(|| WidgetInfo::labeled(Role::Image, ui.is_enabled(), &item.name));
    if let Some(error) = error {
        ui.ctx().accesskit_node_builder(item.id, |node| node.set_description(&*error));
        response.on_hover_text(
            egui::RichText::new(error)
                .font(ui.style().override_font_id.clone().unwrap_or_default()),
        );
    }
}

fn paint_image(ui: &Ui, item: &Item<'_>, image: Image, memory: &mut Memory) {
    let (scale, most) = (ui.pixels_per_point(), ui.input(|input| input.max_texture_side));
    let room = item.rect.size() * scale;
    let (width, height) = image.size_within(room.x as usize, room.y as usize);
    // egui has no mipmaps, so a large image would shimmer if the GPU shrank it.
    let key =
        (image.clone(), (width.min(image.width()).min(most), height.min(image.height()).min(most)));
    let texture =
        memory.textures.take(&key).unwrap_or_else(|| upload(ui, &image.resized(key.1.0, key.1.1)));
    let rect =
        Rect::from_center_size(item.rect.center(), vec2(width as f32, height as f32) / scale);
    egui::Image::new(&texture).corner_radius(item.look.sizes.corner / 2.0).paint_at(ui, rect);
    memory.textures.put(key, texture);
}

fn upload(ui: &Ui, image: &Image) -> TextureHandle {
    let pixels = ColorImage::from_rgba_unmultiplied([image.width(), image.height()], image.rgba());
    ui.ctx().load_texture("ImageView", pixels, TextureOptions::LINEAR)
}

fn paint_tile(ui: &Ui, item: &Item<'_>, has_failed: bool) {
    let (look, middle) = (item.look, item.rect.center());
    let fill = look.color(Color::Border).gamma_multiply(0.5);
    ui.painter().rect_filled(item.rect, look.sizes.corner / 2.0, fill);
    if has_failed {
        let arm = (item.rect.size().min_elem() / 5.0).min(10.0);
        for reach in [vec2(arm, arm), vec2(arm, -arm)] {
            let stroke = Stroke::new(2.0, look.color(Color::Error));
            ui.painter().line_segment([middle - reach, middle + reach], stroke);
        }
    }
}
