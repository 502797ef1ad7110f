//! An include's children, and `<children />`.

use binding::prelude::*;
use binding_terminal::render_to_string;
use binding_views::AsView;
use binding_views::prelude::*;

use crate::recording::{Widget, calls, frame};

bind! {
    struct Card(title: String, is_open: bool = true);

    <Widget text={title}>
        if is_open { <children /> }
        <Widget id=footer text="footer"> <children footer> <Widget text="no actions" /> </children> </Widget>
    </Widget>
}

bind! {
    struct Page(note: String = "a", lines: Vec<u8> = [1, 2], is_open: bool = true);

    <Widget>
        <include Card id=card title="card" is_open={is_open}>
            <Widget id=field text<=>{note} />
            for line in lines, key = line { <Widget text={line} /> }
            <fill footer> <Widget id=save text={note.len()} on_click={|| note = "saved"} /> </fill>
        </include>
    </Widget>
}

#[test]
fn children_belong_to_the_caller_and_show_in_the_included_layout() {
    let page = Page::inflate();
    assert_eq!(page.card.root().texts(), ["a", "1", "2", "footer"]);
    page.field.type_text("abc");
    page.set_lines(vec![2, 3, 1]);
    frame();
    assert_eq!(page.card.root().texts(), ["abc", "2", "3", "1", "footer"]);
    assert_eq!(page.card.footer.texts(), ["3"]);
    page.save.click();
    assert_eq!(page.note(), "saved");
}

#[test]
fn children_are_built_once_and_follow_their_data_while_out_of_sight() {
    let page = Page::inflate();
    page.set_is_open(false);
    frame();
    assert_eq!(page.card.root().texts(), ["footer"]);
    page.set_lines(vec![2]);
    page.set_note("hidden".into());
    frame();
    assert_eq!(page.field.text(), "hidden");

    page.set_is_open(true);
    assert_eq!(frame(), ["insert 0", "insert 1"]);
    assert_eq!(page.card.root().texts(), ["hidden", "2", "footer"]);
}

#[test]
fn what_children_encloses_shows_only_if_the_caller_gives_none() {
    bind! {
        struct Cards();
        <Widget>
            <include Card id=bare title="" />
            <include Card id=emptied title=""> <fill footer /> </include>
        </Widget>
    }
    let cards = Cards::inflate();
    assert_eq!(cards.bare.footer.texts(), ["no actions"]);
    assert_eq!(cards.emptied.footer.texts().len(), 0);
    assert_eq!(Card::inflate(String::new()).footer.texts(), ["no actions"]);
}

#[test]
fn a_layout_passes_its_children_on_to_another() {
    bind! {
        struct Dialog();
        <merge>
            <include Card id=card title="dialog">
                <Widget text="before" /> <children />
                <fill footer> <children actions /> </fill>
            </include>
        </merge>
    }
    bind! {
        struct Screen();
        <Widget>
            <include Dialog id=full> <Widget text="body" /> <fill actions> <Widget text="ok" /> </fill> </include>
            <include Dialog id=empty />
        </Widget>
    }
    let screen = Screen::inflate();
    assert_eq!(screen.full.card.root().texts(), ["before", "body", "footer"]);
    assert_eq!(screen.full.card.footer.texts(), ["ok"]);
    assert_eq!(screen.empty.card.footer.texts(), ["no actions"]);
}

#[test]
fn the_children_of_a_merge_join_the_callers_parent() {
    bind! {
        struct Labelled(label: &'static str);
        <merge> <TextView text={label} /> <children /> <TextView text="." /> </merge>
    }
    bind! {
        struct Line(count: u8 = 1);
        <Row>
            <include Labelled label="n=">
                for n in 0..count { <include Labelled label="("> <TextView text={n} /> </include> }
            </include>
            <TextView text="!" />
        </Row>
    }
    let line = Line::inflate();
    line.set_count(2);
    assert_eq!(render_to_string(&line, 20, 1), "n=(0.(1..!");
}

#[test]
fn children_move_between_arms_and_keep_their_state() {
    bind! {
        struct Adaptive(is_wide: bool);
        <Column>
            if !is_wide { <Column id=column> <children /> </Column> }
            if is_wide { <Row id=row> <children /> </Row> }
        </Column>
    }
    bind! {
        struct Form(is_wide: bool = true);
        <Column> <include Adaptive id=inner is_wide={is_wide}> <EditText id=name /> </include> </Column>
    }
    let form = Form::inflate();
    form.name.perform_edit("Ada");
    let old = form.inner.row.get().unwrap();
    form.set_is_wide(false);
    frame();
    assert_eq!(form.inner.column.get().unwrap().children(), [form.name.as_view()]);
    assert_eq!(old.children(), []);
    form.set_is_wide(true);
    assert_eq!(render_to_string(&form, 20, 1), "Ada");
}

#[test]
fn children_pause_with_the_caller_and_stay_when_it_is_unbound() {
    let (page, owner) = (Page::inflate(), Lifecycle::new());
    page.set_lifecycle_owner(&owner);
    page.set_note("later".into());
    assert_eq!(frame().len(), 0);
    owner.set_state(LifecycleState::Started).unwrap();
    assert_eq!(page.field.text(), "later");

    calls();
    page.unbind();
    assert_eq!(calls().len(), 0);
    assert_eq!(page.card.root().texts(), ["later", "1", "2", "footer"]);
}

#[test]
fn children_are_freed_with_their_include_or_their_caller() {
    bind! {
        struct Maybe(is_shown: bool = true, is_open: bool = true);
        <Widget>
            if is_shown { <include Card title="" is_open={is_open}> <Widget id=child on_click={|| is_open = false} /> </include> }
        </Widget>
    }
    for (is_open, drops_caller) in [(true, true), (true, false), (false, true), (false, false)] {
        let maybe = Maybe::inflate();
        let child = maybe.child.get().unwrap().weak();
        maybe.set_is_open(is_open);
        frame();
        maybe.set_is_shown(false);
        let _kept = (!drops_caller).then_some(maybe);
        frame();
        assert_eq!(child.strong_count(), 0);
    }
}

#[test]
fn a_stub_takes_children_before_it_is_built_and_says_when_it_is() {
    bind! {
        struct Lazy(is_needed: bool = false);
        <Widget> <stub Card id=card when={is_needed} title=""> <Widget id=child text="early" /> </stub> </Widget>
    }
    let (lazy, heard) = (Lazy::inflate(), ObservableList::new());
    let listen = || {
        let heard = heard.clone();
        lazy.card.on_inflate(move |card| heard.push(card.root().texts()[0].clone()))
    };
    let _early = listen();
    assert_eq!(
        (lazy.child.text().as_str(), lazy.card.is_inflated(), heard.len()),
        ("early", false, 0)
    );
    lazy.set_is_needed(true);
    frame();
    let _late = listen();
    assert!(lazy.card.is_inflated());
    assert_eq!(heard.to_vec(), ["early", "early"]);
}

#[test]
fn root_attributes_and_listeners_go_to_the_included_layouts_root() {
    bind! {
        struct Plain();
        <Widget />
    }
    bind! {
        struct Outer(count: i64 = 1, name: String = "a");
        <Widget> <include Plain id=plain root.number={count} root.flag root.text<=>{name} root.on_click={|| count += 1} /> </Widget>
    }
    let outer = Outer::inflate();
    outer.plain.root().click();
    outer.plain.root().type_text("b");
    assert_eq!(frame(), ["number 2"]);
    assert_eq!(outer.name(), "b");
}

#[test]
fn a_view_that_moves_to_another_parent_leaves_the_first_in_order() {
    bind! {
        struct Moving(is_moved: bool = false, more: Vec<&'static str> = []);
        <Column>
            <Row>
                <TextView text="a" />
                <TextView id=wanderer text="w" />
                for text in more, key = text { <TextView text={text} /> }
                <TextView text="z" />
            </Row>
            <Row> if is_moved { <TextView new={wanderer} /> } </Row>
        </Column>
    }
    let moving = Moving::inflate();
    moving.set_is_moved(true);
    assert_eq!(render_to_string(&moving, 9, 2), "az\nw");
    for more in [vec!["b", "c"], vec!["c", "d", "b"], vec!["d"]] {
        moving.set_more(more.clone());
        assert_eq!(render_to_string(&moving, 9, 2), format!("a{}z\nw", more.concat()));
    }
}
