//! Ids under `if` and `match`, as Rust code sees them.

use binding::prelude::*;
use binding_views::prelude::*;

use crate::recording::frame;

bind! { struct Badge(count: u8); <TextView text={count} /> }

bind! {
    struct Status(state: u8 = 0);

    <Column>
        match state {
            0 => {}
            1 => <TextView id=label text="one" />,
            count => <Row> if count > 2 { <TextView id=label text="many" /> <include Badge id=badge count={count} /> } </Row>,
        }
    </Column>
}

#[test]
fn an_id_gives_the_view_of_whichever_arm_has_it() {
    let status = Status::inflate();
    let label =
        |state| (status.set_state(state), frame(), status.label.get().map(|it| it.text())).2;
    assert_eq!(
        [label(0), label(1), label(2), label(3)],
        [None, Some("one".into()), None, Some("many".into())]
    );
    assert_eq!(status.badge.get().map(|badge| badge.count()), Some(3));
    assert_eq!((label(0), status.badge.get().is_some()), (None, false));
}

#[test]
fn a_parent_follows_an_id_of_the_layout_that_it_includes() {
    bind! {
        struct Parent(state: u8 = 0);
        <Column> <include Status id=status state={state} /> <TextView id=echo text={status.label.get().is_some()} /> </Column>
    }
    let parent = Parent::inflate();
    parent.set_state(1);
    frame();
    assert_eq!(parent.echo.text(), "true");
}

#[test]
fn arms_may_still_give_one_id_to_views_of_different_types() {
    bind! {
        struct Mixed(is_editing: bool = false);
        <Column>
            if is_editing { <EditText id=name /> } else { <TextView id=name text="a" /> <Button text={name.text()} /> }
        </Column>
    }
    assert!(binding_terminal::render_to_string(&Mixed::inflate(), 9, 2).contains("[ a ]"));
}
