use std::cell::RefCell;
use std::time::Duration;

use binding::prelude::*;
use binding::tasks::{TestClock, sleep};
use binding::{Form, frame};
use binding_views::prelude::*;

use crate::strings;
use crate::trip::not_empty;

const SECOND: Duration = Duration::from_secs(1);

thread_local!(static ANSWERED: RefCell<Vec<String>> = RefCell::default());

/// Takes a second for each letter. Names that start with "a" are taken.
async fn is_free(name: String) -> Result<(), String> {
    sleep(SECOND * name.len() as u32).await;
    ANSWERED.with_borrow_mut(|all| all.push(name.clone()));
    if name.starts_with('a') { Err(strings::taken(name)) } else { Ok(()) }
}

#[derive(Bindable, Default)]
struct Account {
    #[bindable(validate_async = is_free, validate = not_empty)]
    name: String,
}

bind! {
    struct Screen(account: AccountModel);
    <Column>
        <EditText id=name text<=>{account.name} />
        <TextView id=status text={
            if account.checks().name.is_pending() { "…".to_owned() } else { account.checks().name.shown_error().unwrap_or_default() }
        } />
        <Button id=save enabled={account.can_save()} />
    </Column>
}

fn start() -> (TestClock, Screen) {
    (TestClock::install(), Screen::inflate(AccountModel::default()))
}

fn state(screen: &Screen) -> (String, bool) {
    frame::run();
    (screen.status.text(), screen.save.enabled())
}

#[test]
fn a_layout_shows_that_a_rule_is_pending_and_nothing_can_be_saved_meanwhile() {
    let (clock, screen) = start();
    screen.name.perform_edit("b");
    assert_eq!(state(&screen), ("…".into(), false));
    assert_eq!((screen.account().errors().name, screen.account().is_valid()), (None, false));
    clock.advance(SECOND);
    assert_eq!(state(&screen), ("".into(), true));
    screen.name.perform_edit("a");
    assert_eq!(state(&screen), ("…".into(), false));
    clock.advance(SECOND);
    assert_eq!(state(&screen), ("a is taken".into(), false));
}

#[test]
fn an_old_answer_never_overwrites_a_newer_one() {
    let (clock, screen) = start();
    screen.name.perform_edit("aaaa");
    clock.advance(SECOND);
    screen.name.perform_edit("b");
    clock.advance(SECOND * 10);
    assert_eq!(state(&screen), ("".into(), true));
    assert_eq!(ANSWERED.take(), ["b"]);
}

#[test]
fn an_old_answer_does_not_count_where_no_layout_follows_the_rule() {
    let (clock, account) = (TestClock::install(), Account { name: "b".into() }.into_model());
    assert!(account.is_pending());
    account.name.set("a".into());
    clock.advance(SECOND);
    assert!(!account.is_valid() && account.is_pending());
}

#[test]
fn a_value_that_breaks_a_quick_rule_is_not_asked_about_and_cancels_the_question_before() {
    let (clock, screen) = start();
    screen.name.perform_edit("b");
    frame::run();
    screen.name.perform_edit("");
    clock.advance(SECOND * 10);
    assert_eq!((state(&screen), ANSWERED.take()), (("required".into(), false), vec![]));
}

#[test]
fn dropping_the_model_cancels_its_question() {
    let (clock, screen) = start();
    screen.name.perform_edit("b");
    frame::run();
    drop(screen);
    clock.advance(SECOND * 10);
    assert!(ANSWERED.take().is_empty());
}

#[test]
fn a_slow_rules_message_follows_the_language() {
    let (clock, screen) = start();
    screen.name.perform_edit("a");
    clock.advance(SECOND);
    strings::set_locale("de");
    clock.advance(SECOND);
    assert_eq!(state(&screen).0, "a ist vergeben");
}

#[test]
fn a_submit_waits_for_the_answer_and_is_off_if_the_form_is_touched_meanwhile() {
    type Meanwhile = fn(&Screen);
    let cases: [(Meanwhile, bool); 4] = [
        (|_| {}, true),
        (|screen| screen.name.perform_edit("cc"), false),
        (|screen| _ = screen.account().submit(), false),
        (|screen| screen.account().hide_errors(), false),
    ];
    for (meanwhile, may_save) in cases {
        let (clock, screen) = start();
        let (tasks, outcome) = (TaskScope::new(), ObservableField::new(None));
        screen.name.perform_edit("bb");
        let (submitted, sink) = (screen.account().submit_async(), outcome.clone());
        tasks.spawn(async move { sink.set(Some(submitted.await)) });
        clock.advance(SECOND);
        assert_eq!(outcome.get(), None);
        meanwhile(&screen);
        clock.advance(SECOND * 2);
        assert_eq!(outcome.get(), Some(may_save));
    }
}

#[test]
fn slow_rules_run_side_by_side_and_follow_the_fields_that_they_read() {
    #[derive(Bindable, Default)]
    struct Address {
        domain: String,
        #[bindable(validate_async_with_model = |user, address| is_free(address.domain.get() + &user))]
        user: String,
        #[bindable(validate_async = async |alias| is_free(alias).await)]
        alias: String,
    }
    let clock = TestClock::install();
    let address = Address { domain: "b".into(), user: "c".into(), alias: "dd".into() }.into_model();
    assert!(!address.submit());
    clock.advance(SECOND * 2);
    assert!(address.can_save());
    address.domain.set("a".into());
    assert!(address.checks().user.is_pending() && !address.checks().alias.is_pending());
    clock.advance(SECOND * 2);
    assert_eq!(address.errors().user.unwrap(), "ac is taken");
}
