use binding::prelude::*;
use binding_views::prelude::*;

use crate::{Key, Screen, cases};

bind! {
    struct Form(count: u8 = 0, saved: Option<u8> = None, busy: bool = false);

    <Column enabled={!busy}>
        <Button text="Above" on_click={|| saved = Some(count)} />
        <EditText id=field autofocus text<=>{late count} on_submit={|| saved = Some(count)} />
        <Button id=below text="Below" on_click={|| saved = Some(count)} />
    </Column>
}

/// Types `12` in place of the `0`.
fn type_12(form: &Form, screen: &mut impl Screen) {
    screen.press(Key::End).press(Key::Backspace).type_text("12");
    assert!(screen.shows("12"));
    assert_eq!(form.count(), 0);
}

cases! {
    fn enter_commits_before_its_listener<B>() {
        let form = Form::inflate();
        let mut screen = B::show(&form);
        type_12(&form, &mut screen);
        screen.press(Key::Enter);
        assert_eq!(form.saved(), Some(12));
    }

    fn tab_commits<B>() {
        for key in [Key::Tab, Key::BackTab] {
            let form = Form::inflate();
            let mut screen = B::show(&form);
            type_12(&form, &mut screen);
            assert!(!screen.press(key).is_focused(&form.field));
            assert_eq!(form.count(), 12);
        }
    }

    fn a_click_on_a_button_commits_first_and_one_in_the_field_does_not<B>() {
        for button in ["Above", "Below"] {
            let form = Form::inflate();
            let mut screen = B::show(&form);
            type_12(&form, &mut screen);
            screen.click("12", 1);
            assert_eq!(form.count(), 0);
            screen.click(button, 1);
            assert_eq!(form.saved(), Some(12));
        }
    }

    fn a_button_that_the_commit_disables_is_not_pressed_by_the_click_that_commits<B>() {
        bind! {
            struct Guarded(count: u8 = 0, saved: Option<u8> = None);
            <Column>
                <EditText text<=>{late count} />
                <Button text="Save" enabled={count < 10} on_click={|| saved = Some(count)} />
            </Column>
        }
        let form = Guarded::inflate();
        B::show(&form).press(Key::End).type_text("12").click("Save", 1);
        assert_eq!((form.count(), form.saved()), (12, None));
    }

    fn losing_the_focus_to_the_program_commits<B>() {
        let changes: [fn(&Form); 2] = [|form| form.set_busy(true), |form| form.below.request_focus()];
        for change in changes {
            let form = Form::inflate();
            let mut screen = B::show(&form);
            type_12(&form, &mut screen);
            change(&form);
            assert!(!screen.is_focused(&form.field));
            assert_eq!(form.count(), 12);
        }
    }
}
