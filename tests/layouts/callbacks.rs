//! Closures as the values of an included layout's variables.

use std::rc::Rc;

use binding::prelude::*;

use crate::recording::{NO_CALLS, Widget, calls, frame, record};

type Rename = dyn Fn(&str) -> usize;

bind! {
    struct Item(
        on_done: Rc<dyn Fn()>,
        on_rename: Option<Rc<Rename>> = None,
        show: Box<dyn Fn(u8) -> String> = Box::new(|_| String::new()) as Box<dyn Fn(u8) -> String>,
    );
    <Widget text={show(1)} on_click={on_done}>
        <Widget id=rename on_click={|| record(format!("{:?}", on_rename.map(|rename| rename("new"))))} />
    </Widget>
}

#[test]
fn a_closure_for_a_variable_that_is_named_like_a_listener_is_one() {
    bind! {
        struct List(count: u8 = 0, name: String = "");
        <Widget>
            <include Item id=item on_done={|| count += 1} on_rename={|new| { name = new; new.len() }} />
            <stub Item id=late on_done={async || count += 10} />
            for step in [100] { <include Item on_done={Rc::new(|| count += step)} /> }
        </Widget>
    }
    let list = List::inflate();
    list.item.root().click();
    list.late.inflate().root().click();
    list.root().child(2).click();
    frame();
    list.item.rename.click();
    assert_eq!((list.count(), list.name(), calls()), (111, "new".into(), vec!["Some(3)".into()]));

    let (kept, view) = (list.item.on_done(), list.root().weak());
    drop(list);
    kept();
    assert_eq!(view.strong_count(), 0);
}

#[test]
fn any_other_closure_is_made_again_when_what_it_names_is_set() {
    bind! {
        struct Units(unit: &'static str = "m");
        <Widget> <include Item on_done={|| ()} show={move |size| format!("{size} {unit}")} /> </Widget>
    }
    let units = Units::inflate();
    assert_eq!(frame(), NO_CALLS);
    units.set_unit("km");
    assert_eq!(frame(), ["text 1 km"]);
}

#[test]
fn a_closure_that_needs_nothing_is_still_a_function_pointer() {
    bind! { struct Plain(on_tell: fn(&str) -> usize); <Widget text={on_tell("abc")} /> }
    bind! {
        struct Caller(text: u8 = 0, len: u8 = 0);
        <Widget number={text + len}> <include Plain on_tell={|text| text.len()} /> </Widget>
    }
    assert_eq!(Caller::inflate().root().texts(), ["3"]);
}

#[test]
fn a_variable_named_id_is_set_by_its_raw_name() {
    bind! { struct Numbered(id: u8, _unused: u8 = 0); <Widget text={id} /> }
    bind! { struct Caller(); <Widget> <include Numbered id=inner r#id=7 /> </Widget> }
    assert_eq!(Caller::inflate().inner.root().text(), "7");
}
