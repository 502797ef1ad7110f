//! Edits that commit on Enter, or when the focus leaves.

use binding::prelude::*;
use binding_gtk::prelude::*;
use gtk::glib;
use gtk::subclass::prelude::*;

use crate::support::{Log, Screen, all, run_until, settle};

glib::wrapper! {
    pub struct OwnEntry(ObjectSubclass<OwnEntryState>)
        @extends gtk::Entry, gtk::Widget,
        @implements gtk::Buildable, gtk::CellEditable, gtk::ConstraintTarget, gtk::Editable;
}

#[derive(Default)]
pub struct OwnEntryState;

#[glib::object_subclass]
impl ObjectSubclass for OwnEntryState {
    const NAME: &str = "OwnEntry";
    type Type = OwnEntry;
    type ParentType = gtk::Entry;
}

impl ObjectImpl for OwnEntryState {}
impl WidgetImpl for OwnEntryState {}
impl EntryImpl for OwnEntryState {}

/// Replaces the text of `field` with `digits`, a key at a time, and lets the frames run.
fn type_over(screen: &Screen, field: &impl IsA<gtk::Editable>, digits: &str) {
    field.as_ref().grab_focus();
    screen.press("ctrl+a");
    for end in 1..=digits.len() {
        screen.press(&digits[end - 1..end]);
        run_until(|| field.text() == digits[..end]);
        settle();
    }
}

/// Checks that `field` writes `count` on Enter, before what `entered` logs, and on Tab.
fn assert_commits(
    screen: &Screen,
    field: &impl IsA<gtk::Editable>,
    count: &ObservableField<u8>,
    entered: &Log<u8>,
) {
    count.set(0);
    settle();
    type_over(screen, field, "12");
    assert_eq!(count.get(), 0, "in a {}", field.as_ref().type_());
    screen.press("Return");
    run_until(|| entered.len() > 0);
    assert!(entered.take().iter().all(|seen| *seen == 12), "in a {}", field.as_ref().type_());

    type_over(screen, field, "34");
    assert_eq!(count.get(), 12);
    screen.press("Tab");
    run_until(|| count.get() == 34);
}

#[gtk::test]
fn each_kind_of_entry_commits_on_tab_and_before_its_listener_for_enter() {
    bind! {
        struct Fields(count: ObservableField<u8> = ObservableField::new(0), entered: Log<u8> = Log::new());
        <gtk::Box orientation={gtk::Orientation::Vertical}>
            <gtk::Entry id=entry text<=>{late count} connect_activate={|_| entered.push(count.get())} />
            <gtk::SearchEntry id=search text<=>{late count} connect_activate={|_| entered.push(count.get())} />
            <gtk::PasswordEntry id=password text<=>{late count} connect_activate={|_| entered.push(count.get())} />
            <gtk::Text id=bare text<=>{late count} connect_activate={|_| entered.push(count.get())} />
            <gtk::Entry id=by_name property.text<=>{late count} connect_activate={|_| entered.push(count.get())} />
            <OwnEntry id=own new={glib::Object::new()} text<=>{late count} connect_activate={|_| entered.push(count.get())} />
            <gtk::Entry id=default activates_default text<=>{late count} />
            <gtk::Button id=save connect_activate={|_| entered.push(count.get())} />
        </gtk::Box>
    }
    let form = Fields::inflate();
    let screen = Screen::show(form.root());
    screen.0.set_default_widget(Some(&form.save));
    let fields: [&gtk::Editable; 7] = [
        form.entry.upcast_ref(),
        form.search.upcast_ref(),
        form.password.upcast_ref(),
        form.bare.upcast_ref(),
        form.by_name.upcast_ref(),
        form.own.upcast_ref(),
        form.default.upcast_ref(),
    ];
    for field in fields {
        assert_commits(&screen, field, &form.count(), &form.entered());
    }
}

#[cfg(feature = "adwaita")]
#[gtk::test]
fn entry_rows_commit_before_their_listeners_and_the_default_button() {
    use adw::prelude::EntryRowExt;

    bind! {
        struct Fields(count: ObservableField<u8> = ObservableField::new(0), entered: Log<u8> = Log::new());
        <gtk::Box orientation={gtk::Orientation::Vertical}>
            <gtk::ListBox>
                <adw::EntryRow id=plain text<=>{late count} connect_entry_activated={|_| entered.push(count.get())} />
                <adw::PasswordEntryRow id=password text<=>{late count} connect_entry_activated={|_| entered.push(count.get())} />
                <adw::EntryRow id=applied show_apply_button text<=>{late count} connect_apply={|_| entered.push(count.get())} />
                <adw::EntryRow id=default activates_default text<=>{late count} />
            </gtk::ListBox>
            <gtk::Button id=save connect_activate={|_| entered.push(count.get())} />
        </gtk::Box>
    }
    adw::init().unwrap();
    let form = Fields::inflate();
    let screen = Screen::show(form.root());
    screen.0.set_default_widget(Some(&form.save));
    for row in [&form.plain, form.password.upcast_ref(), &form.applied, &form.default] {
        assert_commits(&screen, row, &form.count(), &form.entered());
    }
}

bind! {
    struct Form(count: u8 = 0, is_on: bool = true, is_shown: bool = true, saved: Log<u8> = Log::new());
    <gtk::Box>
        <gtk::Entry id=field sensitive={is_on} visible={is_shown} text<=>{late count} />
        <gtk::Button id=save label="Save" connect_clicked={|_| saved.push(count)} />
    </gtk::Box>
}

fn form_with_12_typed() -> (Form, Screen) {
    let form = Form::inflate();
    let screen = Screen::show(form.root());
    type_over(&screen, &form.field, "12");
    assert_eq!(form.count(), 0);
    (form, screen)
}

#[gtk::test]
fn a_click_on_a_button_commits_first() {
    let (form, screen) = form_with_12_typed();
    screen.click(&form.save);
    run_until(|| form.saved().len() > 0);
    assert_eq!(form.saved().take(), [12]);
}

#[gtk::test]
fn a_field_that_a_frame_disables_or_hides_commits() {
    for set in [Form::set_is_on, Form::set_is_shown] {
        let (form, _screen) = form_with_12_typed();
        set(&form, false);
        run_until(|| form.count() == 12);
    }
}

#[gtk::test]
fn going_to_another_window_commits() {
    let (form, _screen) = form_with_12_typed();
    Screen::show(&gtk::Entry::new()).press("End");
    run_until(|| form.count() == 12);
}

#[gtk::test]
fn the_context_menu_does_not_commit() {
    let (form, screen) = form_with_12_typed();
    let is_open = || all::<gtk::Popover>(&form.field).iter().any(|menu| menu.is_mapped());
    screen.press("Menu");
    run_until(is_open);
    screen.draw();
    screen.press_in_popup("Escape");
    run_until(|| !is_open());
    // Keys are lost until the X server has heard that the menu has let go of the keyboard.
    screen.draw();
    form.field.display().sync();
    screen.press("End 3");
    run_until(|| form.field.text() == "123");
    assert_eq!(form.count(), 0);
    screen.press("Tab");
    run_until(|| form.count() == 123);
}

#[gtk::test]
fn an_edit_of_a_field_without_the_focus_commits_by_itself() {
    let form = Form::inflate();
    let _screen = Screen::show(form.root());
    form.save.grab_focus();
    form.field.set_text("7");
    settle();
    assert_eq!(form.count(), 7);
}

#[gtk::test]
fn a_row_that_moves_keeps_its_edit_waiting() {
    bind! {
        struct Counts(counts: ObservableList<u8>);
        <gtk::ListBox> for count in counts { <gtk::Entry text<=>{late count} /> } </gtk::ListBox>
    }
    let form = Counts::inflate(vec![1, 2, 3].into());
    let screen = Screen::show(form.root());
    type_over(&screen, &all::<gtk::Entry>(form.root())[0], "45");
    form.counts().move_item(0, 2);
    screen.draw();
    assert_eq!(form.counts().to_vec(), [2, 3, 1]);
    screen.press("Return");
    run_until(|| form.counts().to_vec() == [2, 3, 45]);
}

#[gtk::test]
fn a_text_view_commits_only_when_the_focus_leaves() {
    bind! {
        struct Notes(text: String = "");
        <gtk::Box> <gtk::TextView id=view hexpand text<=>{late text} /> <gtk::Button id=other /> </gtk::Box>
    }
    let form = Notes::inflate();
    let screen = Screen::show(form.root());
    screen.press("a Return b");
    run_until(|| form.view.buffer().char_count() == 3);
    settle();
    assert_eq!(form.text(), "");
    form.other.grab_focus();
    assert_eq!(form.text(), "a\nb");
}

#[gtk::test]
fn an_editable_label_commits_on_enter_and_not_on_escape() {
    bind! {
        struct Title(count: u8 = 0);
        <gtk::Box> <gtk::EditableLabel id=label text<=>{late count} /> <gtk::Button /> </gtk::Box>
    }
    let form = Title::inflate();
    // GTK 4.8 starts a timer each time that the focus leaves the label, and may run it after the label has gone.
    std::mem::forget(form.label.clone());
    let screen = Screen::show(form.root());
    for (key, stored) in [("Escape", 0), ("Return", 12)] {
        form.label.start_editing();
        screen.press("ctrl+a 1 2");
        run_until(|| form.label.text() == "12");
        settle();
        assert_eq!(form.count(), 0);
        screen.press(key);
        run_until(|| !form.label.is_editing());
        settle();
        assert_eq!((form.count(), form.label.text().into()), (stored, stored.to_string()));
    }
}

#[gtk::test]
fn a_spin_button_commits_its_steps_and_its_text() {
    bind! {
        struct Copies(count: u8 = 0);
        <gtk::Box>
            <gtk::SpinButton id=spin range(0.0, 99.0) increments(1.0, 1.0) value<=>{late count} />
            <gtk::Button />
        </gtk::Box>
    }
    let form = Copies::inflate();
    let screen = Screen::show(form.root());
    screen.press("Up Up");
    run_until(|| form.spin.value() == 2.0);
    settle();
    assert_eq!(form.count(), 0);
    screen.press("Return");
    run_until(|| form.count() == 2);
    for (digits, key) in [("12", "Return"), ("34", "Tab")] {
        type_over(&screen, &form.spin, digits);
        screen.press(key);
        run_until(|| form.count().to_string() == digits);
    }
    type_over(&screen, &form.spin, "56");
    binding::commit_edits();
    assert_eq!(form.count(), 56);
}

#[gtk::test]
fn text_is_tidied_when_the_focus_leaves() {
    fn cents() -> Converter<f64, String> {
        Converter::new(|price: &f64| format!("{price:.2}"), |text: &String| Ok(text.parse()?))
    }
    bind! {
        struct Price(price: f64 = 0.0);
        <gtk::Box> <gtk::Entry id=field text<=>{price with cents().tidying()} /> <gtk::Button /> </gtk::Box>
    }
    let form = Price::inflate();
    let screen = Screen::show(form.root());
    type_over(&screen, &form.field, "12");
    assert_eq!((form.price(), form.field.text().as_str()), (12.0, "12"));
    screen.press("Tab");
    run_until(|| form.field.text() == "12.00");
}
