#[path = "../../examples/sign_up/layout.rs"]
mod layout;
#[path = "../../examples/sign_up/model.rs"]
mod model;

use std::time::Duration;

use binding::tasks::TestClock;
use binding_terminal::{KeyCode, TestTerminal};
use layout::SignUpBinding;
use model::SignUpModel;

fn fill(terminal: &mut TestTerminal, texts: &[&str]) {
    for text in texts {
        terminal.type_text(text);
        terminal.press(KeyCode::Tab);
    }
}

#[test]
fn errors_show_after_a_submit_and_not_before() {
    let form = SignUpBinding::inflate(SignUpModel::default());
    let mut terminal = TestTerminal::new(&form, 70, 20);
    assert!(!terminal.text().contains("length") && !terminal.text().contains("not a valid email"));
    fill(&mut terminal, &["", "", "", "", ""]);
    terminal.press(KeyCode::Enter);
    let screen = terminal.text();
    for error in ["length is lower than 3", "not a valid email", "length is lower than 8"] {
        assert!(screen.contains(error), "{screen}");
    }
}

#[test]
fn a_submit_waits_to_hear_whether_the_name_is_free() {
    for (name, outcome) in [("Ada", "Ada is taken"), ("Grace", "Welcome, Grace!")] {
        let (clock, form) = (TestClock::install(), SignUpBinding::inflate(SignUpModel::default()));
        let mut terminal = TestTerminal::new(&form, 70, 20);
        fill(&mut terminal, &[name, "me@example.org", "36", "long enough", "long enough"]);
        terminal.press(KeyCode::Enter);
        assert!(terminal.text().contains("checking…"), "{}", terminal.text());
        clock.advance(Duration::from_secs(1));
        assert!(terminal.text().contains(outcome), "{}", terminal.text());
    }
}
