//! `<include {binding} />`, and layouts whose root is an `if` or a `match`.

use std::rc::Rc;

use binding::diagnostics::{self, Diagnostic};
use binding::prelude::*;
use binding_terminal::render_to_string;
use binding_views::prelude::*;

use crate::recording::{Widget, frame};

bind! { struct Title(item: String = "title"); <TextView text={item} /> }
bind! { struct Form(item: String = "form"); <Row> <EditText id=field text<=>{item} /> </Row> }
bind! {
    struct Pair(item: String = "pair");
    <merge> <include Title item={item} /> if item.len() > 4 { <TextView text="long" /> } </merge>
}
bind! {
    struct Adaptive(is_wide: bool = false);
    if is_wide { <Row> <TextView id=name text="a" /> <TextView text="b" /> </Row> } else { <Frame> <TextView id=name text="c" /> </Frame> }
}
bind! {
    struct Holder(screen: Option<Rc<dyn Binding>> = None);
    <Column> <TextView text="top" /> <include {screen} /> <TextView text="end" /> </Column>
}

fn shown(binding: &impl Binding<Root: binding_views::AsView>) -> String {
    render_to_string(binding, 12, 5).trim_end().replace('\n', " ")
}

#[test]
fn one_holder_shows_any_layout_and_each_keeps_its_state() {
    let (holder, form) = (Holder::inflate(), Form::inflate());
    let screens: [Rc<dyn Binding>; 3] =
        [Rc::new(Title::inflate()), Rc::new(form.clone()), Rc::new(Pair::inflate())];
    let show = |index: usize| (holder.set_screen(screens.get(index).cloned()), shown(&holder)).1;
    assert_eq!([show(3), show(0), show(1)], ["top end", "top title end", "top form end"]);
    form.field.perform_edit("typed");
    assert_eq!([show(2), show(1), show(2)], ["top pair end", "top typed end", "top pair end"]);
    screens[2].set_variable(Pair::BR.item, "longer".to_owned()).unwrap();
    assert_eq!(shown(&holder), "top longer long end");
}

#[test]
fn one_list_serves_rows_of_any_layout() {
    fn row(text: &str) -> Box<dyn Binding> {
        let row: Box<dyn Binding> =
            if text.len() > 1 { Box::new(Pair::inflate()) } else { Box::new(Title::inflate()) };
        row.set_variable(PropertyId::named("item"), text.to_owned()).unwrap();
        row
    }
    bind! {
        struct Mixed(texts: ObservableList<String>);
        <ListView items={texts}> |text| <include {row(&text)} /> </ListView>
    }
    let mixed = Mixed::inflate(["a", "longer", "b"].map(String::from).into_iter().collect());
    assert_eq!(shown(&mixed), "a longer long b");
    mixed.texts().remove(0);
    assert_eq!(shown(&mixed), "longer long b");
}

#[test]
fn a_typed_binding_or_an_option_of_one_can_be_included() {
    bind! {
        struct Typed(title: Title, form: Option<Form> = None, pair: Pair = Pair::inflate());
        <Column> <include {title} /> <include {form} /> <include {pair} /> </Column>
    }
    let typed = Typed::inflate(Title::inflate());
    assert_eq!(shown(&typed), "title pair");
    typed.set_form(Some(Form::inflate()));
    assert_eq!(shown(&typed), "title form pair");
}

#[test]
fn a_guest_shares_the_lifecycle_while_it_is_shown_and_lives_on_afterwards() {
    let (holder, title, owner) = (Holder::inflate(), Title::inflate(), Lifecycle::new());
    holder.set_screen(Some(Rc::new(title.clone())));
    frame();
    holder.set_lifecycle_owner(&owner);
    title.set_item("paused".into());
    frame();
    assert_eq!((title.root().text().as_str(), holder.has_pending_bindings()), ("title", true));
    owner.set_state(LifecycleState::Started).unwrap();
    assert_eq!(title.root().text(), "paused");

    owner.set_state(LifecycleState::Created).unwrap();
    title.set_item("free".into());
    drop(holder);
    frame();
    assert_eq!(title.root().text(), "free");
}

#[test]
fn a_binding_in_two_holders_shows_in_the_later_and_then_returns() {
    let (first, second) = (Holder::inflate(), Holder::inflate());
    let screen: Rc<dyn Binding> = Rc::new(Pair::inflate());
    first.set_screen(Some(screen.clone()));
    frame();
    second.set_screen(Some(screen));
    assert_eq!([shown(&first), shown(&second)], ["top end", "top pair end"]);
    second.set_screen(None);
    assert_eq!([shown(&first), shown(&second)], ["top pair end", "top end"]);
}

#[test]
fn a_guest_that_nothing_else_holds_is_freed_when_it_goes() {
    bind! { struct Leaf(); <Widget /> }
    bind! { struct Host(leaf: Option<Rc<dyn Binding>>); <Widget> <include {leaf} /> </Widget> }
    let leaf = Leaf::inflate();
    let (view, host) = (leaf.root().weak(), Host::inflate(Some(Rc::new(leaf))));
    assert_eq!(host.root().texts().len(), 1);
    host.set_leaf(None);
    frame();
    assert_eq!(view.strong_count(), 0);
}

#[test]
fn a_binding_of_another_toolkit_or_the_holder_itself_is_reported_and_left_out() {
    bind! { struct Foreign(); <Widget /> }
    let reports = ObservableList::new();
    let heard = reports.clone();
    let _handler = diagnostics::set_handler(move |report| heard.push(report.clone()));
    let holder = Holder::inflate();
    for screen in [Rc::new(Foreign::inflate()) as Rc<dyn Binding>, Rc::new(holder.clone())] {
        holder.set_screen(Some(screen));
        assert_eq!(shown(&holder), "top end");
    }
    holder.set_screen(None);
    assert!(matches!(
        reports.to_vec()[..],
        [Diagnostic::ForeignView { .. }, Diagnostic::IncludesItself { .. }]
    ));
}

#[test]
fn a_guest_can_stand_at_the_top_of_a_merge_that_is_a_guest_itself() {
    bind! { struct Slot(inner: Rc<dyn Binding>); <merge> <include {inner} /> </merge> }
    let holder = Holder::inflate();
    holder.set_screen(Some(Rc::new(Slot::inflate(Rc::new(Pair::inflate())))));
    assert_eq!(shown(&holder), "top pair end");
}

#[test]
fn a_root_that_is_chosen_fills_the_screen_by_itself_and_can_be_included() {
    let adaptive = Adaptive::inflate();
    bind! { struct Framed(); <Frame> <TextView text="c" /> </Frame> }
    assert_eq!(render_to_string(&adaptive, 5, 5), render_to_string(&Framed::inflate(), 5, 5));
    adaptive.set_is_wide(true);
    assert_eq!((shown(&adaptive), adaptive.name.get().unwrap().text()), ("ab".into(), "a".into()));

    bind! {
        struct Outer(other: Adaptive);
        <Column> <include Adaptive is_wide /> <include {other} /> </Column>
    }
    assert_eq!(shown(&Outer::inflate(adaptive)), "ab ab");
}
