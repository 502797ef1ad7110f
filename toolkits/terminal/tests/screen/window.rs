use binding::prelude::*;
use binding_terminal::{TestTerminal, render_to_string};
use binding_views::prelude::*;

bind! {
    struct ResponsiveBinding();

    <Column>
        <EditText id=name />
        if window().width < 60 {
            <TextView text="narrow" />
        } else {
            <TextView text={format!("{} by {}", window().width, window().height)} />
        }
    </Column>
}

#[test]
fn the_first_picture_is_already_in_the_form_for_its_size() {
    let binding = ResponsiveBinding::inflate();
    assert_eq!(render_to_string(&binding, 59, 5), "\nnarrow");
    assert_eq!(render_to_string(&binding, 60, 5), "\n60 by 5");
}

#[test]
fn a_resize_changes_the_form_and_leaves_the_focus_and_the_cursor() {
    let binding = ResponsiveBinding::inflate();
    let mut terminal = TestTerminal::new(&binding, 70, 5);
    assert_eq!(terminal.type_text("a").resize(20, 5).type_text("b").text(), "ab\nnarrow");
    assert!(terminal.is_focused(&binding.name));
}

#[test]
fn two_terminals_on_one_thread_each_show_their_own_size() {
    let (first, second) = (ResponsiveBinding::inflate(), ResponsiveBinding::inflate());
    let (mut wide, mut narrow) =
        (TestTerminal::new(&first, 70, 5), TestTerminal::new(&second, 9, 5));
    assert_eq!([wide.text(), narrow.text()], ["\n70 by 5", "\nnarrow"]);
}
