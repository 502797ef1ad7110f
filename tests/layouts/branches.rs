use std::rc::Rc;

use binding::prelude::*;
use binding_terminal::{KeyCode, TestTerminal};
use binding_views::prelude::*;

use crate::recording::{NO_CALLS, Widget, frame};

#[derive(Clone, Default, PartialEq)]
enum Page {
    #[default]
    Loading,
    Failed {
        why: String,
    },
    Shown(AppModel, u32),
}

#[derive(Bindable, Default)]
struct App {
    count: i64,
    name: String,
    friend: Option<AppModel>,
    page: Page,
}

bind! {
    struct Counted(app: AppModel);
    <Widget>
        <Widget text="first" />
        if app.count > 1 {
            <Widget text="many" />
            if app.count > 2 { <Widget text="very many" /> }
        } else if let Some(friend) = app.friend && !friend.name.is_empty() {
            <Widget text<=>{friend.name} />
        } else {
            <Widget text={100 / (2 - app.count)} />
        }
        if app.count == 3 { <Widget text="three" /> }
        <Widget text="last" />
    </Widget>
}

#[test]
fn the_chosen_children_stand_in_their_place() {
    let app = AppModel::default();
    let binding = Counted::inflate(app.clone());
    assert_eq!(binding.root().texts(), ["first", "50", "last"]);
    app.count.set(3);
    frame();
    assert_eq!(binding.root().texts(), ["first", "many", "very many", "three", "last"]);
    app.count.set(4);
    assert_eq!(frame(), ["remove 3"]);
}

#[test]
fn a_branch_that_goes_is_not_evaluated_against_the_state_that_removes_it_and_is_freed() {
    let app = AppModel::default();
    let binding = Counted::inflate(app.clone());
    let old = binding.root().child(1).weak();
    app.count.set(2);
    assert_eq!(frame(), ["remove 1", "new", "insert 1", "text many"]);
    assert!(old.upgrade().is_none());
}

#[test]
fn a_patterns_name_follows_its_value_without_a_rebuild_and_lets_go_of_it() {
    let named = |name: &str| App { name: name.into(), ..App::default() }.into_model();
    let (app, ada, eve) = (AppModel::default(), named("Ada"), named("Eve"));
    app.friend.set(Some(ada.clone()));
    let binding = Counted::inflate(app.clone());
    app.friend.set(Some(eve.clone()));
    assert_eq!(frame(), ["text Eve"]);
    binding.root().child(1).type_text("Evelyn");
    assert_eq!([ada.name.get(), eve.name.get()], ["Ada", "Evelyn"]);

    app.friend.set(None);
    frame();
    eve.name.set("unheard".into());
    assert!(!binding.has_pending_bindings());
}

#[test]
fn a_hidden_arm_keeps_nothing_alive() {
    bind! {
        struct Holding(held: Option<Rc<i64>>);
        <Widget>if let Some(number) = held { <Widget number={*number} /> }</Widget>
    }
    let number = Rc::new(1);
    let binding = Holding::inflate(Some(number.clone()));
    binding.set_held(None);
    frame();
    assert_eq!(Rc::strong_count(&number), 1);
}

#[test]
fn match_chooses_by_pattern_and_guard() {
    bind! {
        struct Pages(app: AppModel);
        <Widget>
            match app.page {
                Page::Loading => <Widget text="loading" />,
                Page::Failed { why } if why.len() as i64 > app.count => { <Widget text={why} /> }
                Page::Failed { .. } => {}
                Page::Shown(other, visits) => {
                    <Widget id=name text={other.name} on_click={|| other.count.set(visits.into())} />
                    <Widget text={format!("{visits} {}", name.text)} />
                }
            }
        </Widget>
    }
    let app = AppModel::default();
    let binding = Pages::inflate(app.clone());
    assert_eq!(binding.root().texts(), ["loading"]);
    app.page.set(Page::Failed { why: "offline".into() });
    frame();
    app.count.set(1);
    assert_eq!(frame(), NO_CALLS);
    app.count.set(99);
    assert_eq!(frame(), ["remove 0"]);

    let other = App { name: "Ada".into(), ..App::default() }.into_model();
    app.page.set(Page::Shown(other.clone(), 1));
    frame();
    app.page.set(Page::Shown(other.clone(), 2));
    assert_eq!(frame(), ["text 2 Ada"]);
    binding.root().child(0).click();
    assert_eq!(other.count.get(), 2);
}

#[test]
fn an_attribute_that_writes_what_chooses_its_branch_settles() {
    #[binding_adapter]
    fn reset(_: &Widget, app: AppModel) {
        app.count.set(0);
    }
    bind! {
        struct Resetting(app: AppModel);
        <Widget>
            if app.count > 0 { <Widget reset={app} text={10 / app.count} /> } else { <Widget text="zero" /> }
        </Widget>
    }
    let binding = Resetting::inflate(App { count: 1, ..App::default() }.into_model());
    assert_eq!(binding.root().texts(), ["zero"]);
    binding.app().count.set(1);
    frame();
    assert_eq!(binding.root().texts(), ["zero"]);
    assert!(!binding::frame::is_pending());
}

#[test]
fn focus_and_cursor_survive_a_change_elsewhere() {
    bind! {
        struct Editing(app: AppModel);
        <Column>
            if app.name.len() > 2 { <Button text="Clear" /> }
            <EditText id=name text<=>{app.name} />
        </Column>
    }
    let binding = Editing::inflate(AppModel::default());
    let mut terminal = TestTerminal::new(&binding, 20, 4);
    terminal.type_text("ad").press(KeyCode::Left).type_text("bc");
    assert!(terminal.text().contains("Clear") && terminal.is_focused(&binding.name));
    assert_eq!(binding.app().name.get(), "abcd");
}
