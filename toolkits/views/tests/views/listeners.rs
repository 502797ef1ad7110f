use std::cell::RefCell;
use std::rc::Rc;

use binding_views::prelude::*;

/// One of each control, two containers deep, and all that their listeners have heard.
#[derive(Default)]
struct Form {
    outer: Column,
    field: EditText,
    check_box: CheckBox,
    button: Button,
    heard: Rc<RefCell<Vec<String>>>,
}

impl Form {
    fn new() -> Self {
        let form = Self::default();
        let inner = Row::default();
        form.outer.push(&inner);
        inner.push(&form.field);
        inner.push(&form.check_box);
        inner.push(&form.button);

        let log = |event: &'static str| {
            let heard = form.heard.clone();
            move |value: &str| heard.borrow_mut().push(format!("{event}{value}"))
        };
        let (submit, check, tick, click) =
            (log("submit"), log("check "), log("tick"), log("click"));
        form.field.on_edit(log("edit ")).detach();
        form.field.on_submit(move || submit("")).detach();
        form.check_box.on_click(move || tick("")).detach();
        form.check_box.on_edit(move |checked| check(&checked.to_string())).detach();
        form.button.on_click(move || click("")).detach();
        form
    }

    fn use_everything(&self) {
        self.field.perform_edit("a");
        self.field.perform_submit();
        self.check_box.perform_click();
        self.button.perform_click();
    }

    #[track_caller]
    fn assert_ignores_the_user(&self) {
        self.use_everything();
        assert_eq!(self.heard.take(), [""; 0]);
        assert_eq!(self.field.text(), "");
        assert!(!self.check_box.checked());
    }
}

#[test]
fn listeners_hear_the_user() {
    let form = Form::new();
    form.use_everything();
    assert_eq!(form.heard.take(), ["edit a", "submit", "check true", "tick", "click"]);
}

#[test]
fn listeners_hear_neither_setters_nor_edits_that_change_nothing() {
    let form = Form::new();
    form.field.set_text("a");
    form.check_box.set_checked(true);
    form.field.perform_edit("a");
    form.check_box.perform_edit(true);
    assert_eq!(form.heard.take(), [""; 0]);
}

#[test]
fn disabled_views_ignore_the_user() {
    let form = Form::new();
    form.field.set_enabled(false);
    form.check_box.set_enabled(false);
    form.button.set_enabled(false);
    form.assert_ignores_the_user();
}

#[test]
fn hidden_views_ignore_the_user() {
    let form = Form::new();
    form.field.set_visible(false);
    form.check_box.set_visible(false);
    form.button.set_visible(false);
    form.assert_ignores_the_user();
}

#[test]
fn views_within_a_disabled_or_hidden_ancestor_ignore_the_user() {
    let form = Form::new();
    form.outer.set_enabled(false);
    form.assert_ignores_the_user();
    form.outer.set_enabled(true);
    form.outer.set_visible(false);
    form.assert_ignores_the_user();
    assert!(form.button.enabled() && form.button.visible());
}

#[test]
fn a_dropped_subscription_hears_no_more() {
    let (button, label) = (Button::default(), TextView::default());
    let subscription = button.on_click({
        let label = label.clone();
        move || label.set_text(&(label.text() + "x"))
    });
    button.perform_click();
    drop(subscription);
    button.perform_click();
    assert_eq!(label.text(), "x");
}

#[test]
fn a_listener_may_edit_its_own_view_again() {
    let field = EditText::default();
    let _trim = field.on_edit({
        let field = field.clone();
        move |text| field.perform_edit(text.trim())
    });
    field.perform_edit(" a ");
    assert_eq!(field.text(), "a");
}
