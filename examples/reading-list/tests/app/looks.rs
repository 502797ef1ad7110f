use std::fs;
use std::time::Duration;

use binding::Binding;
use binding::tasks::{block_on, sleep};
use binding_terminal::KeyCode::{Down, End, Enter, Tab};
use binding_terminal::TestTerminal;
use binding_views::{AsView, ImageStatus, Kind, View, theme, window};
use reading_list::App;

use crate::support::{BOOKS, Home, User};

fn image_in(view: &View) -> Option<ImageStatus> {
    match view.kind() {
        Kind::ImageView(image) => Some(image.status()),
        _ => view.children().iter().find_map(image_in),
    }
}

#[test]
fn the_selected_books_cover_is_loaded_from_beside_the_list() {
    let home = Home::with(
        r#"{"books": [{"title": "A", "cover": "art/a.png"}, {"title": "B", "cover": "gone.png"}, {"title": "C"}]}"#,
    );
    fs::create_dir(home.path("art")).unwrap();
    image::RgbImage::new(2, 3).save(home.path("art/a.png")).unwrap();
    let app = App::start(home.places(), "en".into());
    let layout = app.layout();
    let mut user = TestTerminal::new(&layout, 110, 30);
    user.wait_for("Choose a book");

    let mut cover_after = |key| {
        user.press(key).text();
        while image_in(&layout.root().as_view()) == Some(ImageStatus::Loading) {
            block_on(sleep(Duration::from_millis(2)));
        }
        image_in(&layout.root().as_view())
    };
    assert!(matches!(cover_after(Enter), Some(ImageStatus::Loaded(_))));
    assert!(matches!(cover_after(Down), Some(ImageStatus::Failed(_))));
    assert_eq!(cover_after(Down), None);
}

#[test]
fn a_cover_is_saved_as_it_was_typed() {
    let home = Home::with(BOOKS);
    home.run(|user| _ = user.edit("emma").fill("Cover", "~/emma.jpg").press(Enter));
    assert_eq!(home.text(), BOOKS.replace(r#""1815""#, r#""1815", "cover": "~/emma.jpg""#));
}

#[test]
fn the_colours_and_the_windows_title_follow_the_settings() {
    Home::with(BOOKS).run(|user| {
        assert!(!theme().is_dark() && window().title() == "Reading List");
        user.click_text("[ Settings").press(Tab).press(End).press(Tab).press(End).sees("Dunkel");
        assert!(theme().is_dark() && window().title() == "Leseliste");
    });
}
