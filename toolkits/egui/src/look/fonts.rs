//! egui's own fonts have no bold face, so views have families of their own.

use egui::epaint::text::{FontInsert, FontPriority, InsertFontFamily};
use egui::{Context, FontData, FontDefinitions, FontFamily};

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
    borrow_apps_fonts(context);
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

/// A family has no fallback but its own fonts, so those that the app has for other scripts join it.
fn borrow_apps_fonts(context: &Context) {
    let new: Vec<_> = context.fonts(|fonts| {
        let FontDefinitions { font_data, families, .. } = fonts.definitions();
        let names = families.get(&FontFamily::Proportional).into_iter().flatten();
        let named =
            names.filter_map(|name| Some((format!("binding: {name}"), font_data.get(name)?)));
        let new = named.filter(|(name, _)| !font_data.contains_key(name));
        new.map(|(name, font)| (name, FontData::clone(font))).collect()
    });
    for (name, font) in new {
        let last = |name: &str| InsertFontFamily {
            family: FontFamily::Name(name.into()),
            priority: FontPriority::Lowest,
        };
        context.add_font(FontInsert::new(&name, font, NAMES.map(last).into()));
        context.request_repaint();
    }
}
