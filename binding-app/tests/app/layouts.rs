use std::ops::Deref;
use std::rc::Rc;

use binding::prelude::*;
use binding_app::{BackDispatcher, Navigator};
use binding_terminal::TestTerminal;
use binding_views::prelude::*;
use binding_views::{AsView, View};

use crate::support::{calls, record_drop, resumed};

#[derive(Clone)]
enum Route {
    Form,
    About(u8),
}

/// A view that records when it is freed.
#[derive(Clone)]
struct Probe(View, #[expect(dead_code, reason = "it acts on drop")] Rc<Subscription>);

impl Default for Probe {
    fn default() -> Self {
        let (view, lease) = (Button::default(), Rc::new(record_drop("views")));
        let held = Rc::clone(&lease);
        view.set_visible(false);
        view.on_click(move || _ = &held).detach();
        Self(view.as_view(), lease)
    }
}

impl AsView for Probe {
    fn as_view(&self) -> View {
        self.0.clone()
    }
}

impl Deref for Probe {
    type Target = View;

    fn deref(&self) -> &View {
        &self.0
    }
}

#[derive(Bindable, Default)]
struct Form {
    count: u32,
}

bind! {
    struct FormBinding(form: FormModel);
    <Column> <EditText text<=>{form.count} /> <Probe /> </Column>
}

bind! {
    struct Host(navigator: Navigator<Route>);
    <Column>
        for screen in [navigator.current()], key = screen {
            match screen.destination() {
                Route::Form => <include FormBinding form={screen.view_model(|_| FormModel::default())} />,
                Route::About(page) => <TextView text={format!("About {page}")} />,
            }
        }
    </Column>
}

#[test]
fn a_covered_screen_loses_its_views_and_comes_back_with_its_model() {
    let owner = resumed();
    let navigator = Navigator::new(&owner, &BackDispatcher::new(), Route::Form);
    let host = Host::inflate(navigator.clone());
    let mut terminal = TestTerminal::new(&host, 20, 3);
    terminal.type_text("7");

    navigator.push(Route::About(1));
    assert_eq!(terminal.text(), "About 1");
    assert_eq!(calls(), ["drop views"]);
    navigator.pop();
    assert_eq!(terminal.text(), "7");
}

#[test]
fn a_second_visit_to_a_destination_shows_nothing_of_the_first() {
    let owner = resumed();
    let navigator = Navigator::new(&owner, &BackDispatcher::new(), Route::Form);
    let host = Host::inflate(navigator.clone());
    let mut terminal = TestTerminal::new(&host, 20, 3);
    terminal.type_text("not a number");

    navigator.push(Route::Form);
    assert_eq!(terminal.text(), "0");
    assert_eq!(calls(), ["drop views"]);
}
