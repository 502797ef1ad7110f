use binding::prelude::*;
use binding_views::TextArea;
use binding_views::prelude::*;
use egui::accesskit::Role;
use egui::{Event, ImeEvent, Key, vec2};
use egui_kittest::kittest::Queryable;

use crate::app;

bind! {
    struct Letter(body: String);
    <TextArea hint="Body" autofocus text<=>{body} />
}

#[test]
fn a_text_area_has_a_role_and_takes_composed_text_once_it_is_committed() {
    let letter = Letter::inflate("a\n".to_owned());
    let mut app = app(&letter);
    app.event(Event::Ime(ImeEvent::Preedit { text: "e".into(), active_range_chars: None }));
    app.run();
    assert_eq!(
        app.get_by_role_and_label(Role::MultilineTextInput, "Body").value().as_deref(),
        Some("a\ne")
    );
    assert_eq!(letter.body(), "a\n");
    app.event(Event::Ime(ImeEvent::Commit("é".into())));
    app.run();
    assert_eq!(letter.body(), "a\né");
}

#[test]
fn a_text_area_keeps_its_text_in_a_window_of_any_size() {
    let letter = Letter::inflate("one two\r\n\x1b\tthree".to_owned());
    let mut app = app(&letter);
    for side in [0.0, 1.0, 20.0, 45.0, 300.0] {
        app.set_size(vec2(side, side));
        app.key_press(Key::PageUp);
        app.run();
    }
    assert_eq!(letter.body(), "one two\r\n\x1b\tthree");
}

#[derive(Bindable, Default)]
struct Page {
    text: String,
}

bind! {
    struct Pages(page: PageModel);
    <TextArea hint="Page" autofocus text<=>{page.text} />
}

#[test]
fn undo_brings_back_nothing_of_another_model_with_an_equal_text() {
    for (turns, undone) in [(false, "a"), (true, "")] {
        let pages = Pages::inflate(Page { text: "a".into() }.into_model());
        let mut app = app(&pages);
        app.key_press(Key::Backspace);
        app.run();
        if turns {
            pages.set_page(PageModel::default());
        }
        app.run();
        app.key_press_modifiers(egui::Modifiers::COMMAND, Key::Z);
        app.run();
        assert_eq!(pages.page().text.get(), undone);
    }
}
