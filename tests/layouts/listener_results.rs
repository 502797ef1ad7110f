//! Listeners that fail, wait, or may have nobody to call.

use std::cell::RefCell;
use std::rc::Rc;
use std::time::Duration;

use binding::diagnostics;
use binding::prelude::*;
use binding::tasks::{TestClock, sleep};
use binding_views::prelude::*;

use crate::recording::{NO_CALLS, Widget, calls, frame, record};

const SECOND: Duration = Duration::from_secs(1);

#[derive(Bindable, Default)]
struct Document {
    text: String,
    owner: Option<DocumentModel>,
}

impl DocumentModel {
    fn save(&self) -> Result<usize, String> {
        record("saved");
        if self.text.get().is_empty() { Err("it is empty".into()) } else { Ok(1) }
    }

    async fn load(&self, text: &str) -> Result<String, std::fmt::Error> {
        sleep(SECOND).await;
        Some(text.to_uppercase()).filter(|text| !text.is_empty()).ok_or(std::fmt::Error)
    }
}

/// Records each diagnostic, without its file.
fn recording_diagnostics() -> Subscription {
    diagnostics::set_handler(|report| record(report.to_string().replace(file!(), "")))
}

#[test]
fn an_error_goes_to_the_diagnostics_with_its_attributes_place() {
    let line = line!();
    bind! {
        struct Failing(document: DocumentModel, count: u8 = 0);
        <Widget>
            <Widget on_click={document.save} />
            <Widget on_click={|| { let text = document.text.get(); count = text.parse()?; Ok(()) }} />
            <Widget on_click={|| if count == 0 { return Err(()) }} />
            <Widget on_click={|| -> Result<(), &str> { document.save().map_err(|_| "no")?; Ok(()) }} />
        </Widget>
    }
    let (_handler, binding) = (recording_diagnostics(), Failing::inflate(DocumentModel::default()));
    let click = |index| (calls(), binding.root().child(index).click(), calls().pop()).2;
    let errors = ["it is empty", "cannot parse integer from empty string", "()", "no"];
    for (index, error) in errors.into_iter().enumerate() {
        let line = line as usize + 4 + index;
        assert_eq!(click(index), Some(format!("`on_click` at :{line} failed: {error}")));
    }
    binding.document().text.set("7".into());
    assert_eq!([click(0), click(1), click(2)], [Some("saved".into()), None, None]);
}

#[test]
fn an_error_on_the_right_of_an_assignment_ends_the_listener_and_writes_nothing() {
    bind! {
        struct Parsing(text: String = "x", count: u8 = 7);
        <Widget>
            <Widget on_click={|| count = text.parse()?} />
            <Widget on_click={|| { count += text.parse::<u8>()? + 1; Ok(()) }} />
            <Widget on_click={|| -> Result<(), String> { count = text.parse().map_err(|_| "no")?; Ok(()) }} />
            <Widget on_click={async || count = text.parse()?} />
            <Widget on_click={|| count = text.parse::<u8>() ?? 1} />
            <Widget on_click={|| count = text.bytes().nth(5)?} />
        </Widget>
    }
    let (_handler, parsing) = (recording_diagnostics(), Parsing::inflate());
    let click = |index| {
        calls();
        parsing.root().child(index).click();
        binding::frame::run();
        (parsing.count(), calls().len())
    };
    assert_eq!([0, 1, 2, 3, 4, 5].map(click), [(7, 1), (7, 1), (7, 1), (7, 1), (1, 0), (0, 0)]);
    parsing.set_text("2".into());
    assert_eq!([0, 1, 2, 3].map(click), [(2, 0), (5, 0), (2, 0), (2, 0)]);
}

#[test]
fn an_async_listener_keeps_its_argument_and_writes_when_it_is_done() {
    bind! {
        struct Search(document: DocumentModel, found: String = "", waiting: u8 = 0);
        <EditText on_edit={async |text| {
            waiting += 1;
            found = document.load(text).await? + &document.text;
            waiting -= 1;
            Ok(())
        }} />
    }
    let (clock, _handler) = (TestClock::install(), recording_diagnostics());
    let search = Search::inflate(DocumentModel::default());
    search.root().perform_edit("ab");
    frame();
    assert_eq!(search.waiting(), 1);
    // Nothing is borrowed while it waits.
    search.document().text.set("!".into());
    search.set_document(search.document());
    clock.advance(SECOND);
    assert_eq!((search.found(), search.waiting()), ("AB!".into(), 0));

    search.root().perform_edit("");
    frame();
    clock.advance(SECOND);
    assert!(calls()[0].starts_with("`on_edit` at :"));
}

#[test]
fn an_async_listener_is_cancelled_when_its_block_ends() {
    bind! {
        struct Slow(is_shown: bool = true);
        <Widget> if is_shown { <Widget id=go on_click={|| async { sleep(SECOND).await; record("done") }} /> } </Widget>
    }
    let (clock, slow) = (TestClock::install(), Slow::inflate());
    for (is_shown, wanted) in [(true, 1), (false, 0)] {
        slow.go.get().unwrap().click();
        frame();
        slow.set_is_shown(is_shown);
        frame();
        clock.advance(SECOND);
        assert_eq!(calls().len(), wanted);
    }
}

#[test]
fn a_reference_through_a_missing_handler_does_nothing() {
    bind! {
        struct Optional(document: Option<DocumentModel> = None, done: Option<Rc<dyn Fn()>> = None);
        <Widget on_click={document?.owner?.save} on_change={done?} />
    }
    let binding = Optional::inflate();
    let use_it = || (calls(), binding.root().click(), binding.root().type_text(""), calls()).3;
    assert_eq!(use_it(), NO_CALLS);
    let owner = Some(Document { text: "a".into(), owner: None }.into_model());
    binding.set_document(Some(Document { owner, ..Document::default() }.into_model()));
    binding.set_done(Some(Rc::new(|| record("done"))));
    assert_eq!(use_it(), ["saved", "done"]);
}

type Question = Box<dyn Fn()>;

/// A view whose listeners have a use for what they return.
#[derive(Clone, Default)]
struct Asking(Rc<RefCell<Vec<Question>>>);

impl Asking {
    fn on_check(&self, listener: impl Fn() -> Result<usize, String> + 'static) {
        self.0.borrow_mut().push(Box::new(move || record(format!("{:?}", listener()))));
    }

    fn on_show(&self, listener: impl Fn() -> Option<Box<dyn ToString>> + 'static) {
        self.0.borrow_mut().push(Box::new(move || record(listener().unwrap().to_string())));
    }

    fn on_any<R>(&self, listener: impl Fn() -> R + 'static) {
        self.0.borrow_mut().push(Box::new(move || drop(listener())));
    }

    fn on_await(&self, listener: impl AsyncFn(u8) -> u8 + 'static) {
        let listener = Rc::new(listener);
        self.0.borrow_mut().push(Box::new(move || {
            let listener = Rc::clone(&listener);
            record(binding::tasks::block_on(async move { listener(1).await }).to_string());
        }));
    }
}

#[test]
fn a_view_that_wants_a_result_or_a_future_gets_it() {
    bind! {
        struct Answers(document: DocumentModel);
        <Asking on_check={|| Ok(document.save()? + 1)} on_show={|| Some(Box::new(3))}
            on_any={async || record("ran")} on_await={async |n: u8| n + 1} />
    }
    let binding = Answers::inflate(DocumentModel::default());
    binding.root().0.borrow().iter().for_each(|ask| ask());
    assert_eq!(calls(), ["saved", "Err(\"it is empty\")", "3", "ran", "2"]);
}
