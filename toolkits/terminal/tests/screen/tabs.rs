use binding_terminal::{KeyCode, TestTerminal};
use binding_views::{RadioButton, Tab, Tabs};

use crate::support::*;

fn tabs_of(titles: &[&str]) -> Tabs {
    let tabs = Tabs::default();
    for (number, title) in titles.iter().enumerate() {
        let (page, radio) = (Tab::default(), RadioButton::default());
        page.set_title(title);
        radio.set_text(&number.to_string());
        page.push(&radio);
        tabs.push(&page);
    }
    tabs
}

#[test]
fn a_heavy_line_marks_the_shown_title() {
    assert_eq!(render(&tabs_of(&["日本", "a\x1b"]), 12, 3), " 日本  a�\n━━━━━━──────\n( ) 0");
}

#[test]
fn arrows_stand_for_the_titles_out_of_sight_and_lead_to_them() {
    let tabs = tabs_of(&["aa", "bb", "cc", "dd"]);
    let mut terminal = TestTerminal::with_root(&tabs, 10, 3);
    assert_eq!(terminal.click(9, 0).text(), "‹ bb  cc ›\n─────━━━━─\n( ) 2");
    assert_eq!(terminal.click(0, 0).text(), "  aa  bb ›\n─━━━━─────\n( ) 0");
}

#[test]
fn ctrl_with_the_page_keys_goes_round_from_within() {
    let tabs = tabs_of(&["a", "b", "c"]);
    let mut terminal = TestTerminal::with_root(&tabs, 20, 5);
    terminal.press(KeyCode::Tab).press(ctrl(KeyCode::PageUp));
    assert_eq!(tabs.selected(), Some(2));
    terminal.press(KeyCode::Tab).press(ctrl(KeyCode::PageDown));
    assert_eq!(tabs.selected(), Some(0));
}

#[test]
fn the_keys_work_at_any_size_and_with_no_pages() {
    for (width, height) in (0..9).flat_map(|width| (0..4).map(move |height| (width, height))) {
        for (titles, last) in [(&[][..], 0), (&["日本語", "e\u{301}", "a long title"][..], 2)] {
            let tabs = tabs_of(titles);
            TestTerminal::with_root(&tabs, width, height).click(0, 0).press(KeyCode::End).text();
            assert_eq!(tabs.selected(), Some(last));
        }
    }
}
