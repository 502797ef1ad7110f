//! egui's own fonts have no bold face, so views have families of their own.

use egui::epaint::text::{FontInsert, FontPriority, InsertFontFamily};
use egui::{Context, FontData, FontFamily};

const NAMES: [&str; 2] = ["binding", "binding bold"];

pub(crate) fn install(context: &Context) {
    for (name, font) in NAMES.into_iter().zip([dejavu::sans::regular(), dejavu::sans::bold()]) {
        let family = FontFamily::Name(name.into());
        let families = vec![InsertFontFamily { family, priority: FontPriority::Highest }];
        context.add_font(FontInsert::new(name, FontData::from_static(font), families));
    }
}

/// The regular and the bold family. egui has them from the pass after the one that installs them.
pub(super) fn families(context: &Context) -> [FontFamily; 2] {
    let known = context.fonts(|fonts| fonts.families());
    NAMES.map(|name| FontFamily::Name(name.into())).map(|family| {
        if known.contains(&family) {
            return family;
        }
        // An app that calls `set_fonts` removes them.
        install(context);
        context.request_repaint();
        FontFamily::Proportional
    })
}
