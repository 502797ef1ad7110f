use binding::prelude::*;
use binding_views::prelude::*;

use super::IS_WINDOW;
use crate::book::Details;
use crate::models::Context;

/// Sizes count cells, which are taller in a window than in a terminal.
const SIZE: (u16, u16) = if IS_WINDOW { (22, 10) } else { (18, 12) };

/// Whether a screen can hold a cover and some lines of text under it.
pub fn has_room_for_cover() -> bool {
    window().width.get() >= 90 && window().height.get() >= if IS_WINDOW { 20 } else { 28 }
}

/// A binding cloth, which is always the same for one title.
fn cloth(title: &str) -> Color {
    const CLOTHS: [Color; 5] = [
        Color::Rgb(0x7a, 0x2e, 0x35),
        Color::Rgb(0x24, 0x57, 0x4a),
        Color::Rgb(0x28, 0x44, 0x73),
        Color::Rgb(0x7c, 0x4f, 0x1e),
        Color::Rgb(0x55, 0x3a, 0x6e),
    ];
    CLOTHS[title.bytes().map(usize::from).sum::<usize>() % CLOTHS.len()]
}

bind! {
    /// A book's own cover, or else a plain one with its title.
    pub struct CoverBinding(context: Context, book: Details);

    <Column width={SIZE.0} height={SIZE.1} align={Align::Center}>
        if book.cover.trim().is_empty() {
            <Column weight=1 padding(1, 2) background={cloth(&book.title)} foreground={Color::Rgb(0xf7, 0xf0, 0xe1)}>
                <TextView text={book.title} bold align={Align::Center} weight=1 />
                <TextView text={book.last_name} align={Align::Center} height=1 />
            </Column>
        } else {
            <ImageView weight=1 align={Align::Fill} source={context.places.cover(&book.cover)} />
        }
    </Column>
}
