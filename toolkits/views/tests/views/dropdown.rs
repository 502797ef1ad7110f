use std::cell::RefCell;
use std::rc::Rc;

use binding_views::prelude::*;

#[test]
fn the_selection_outlives_its_entry() {
    let dropdown = Dropdown::default();
    dropdown.set_selected(Some(1));
    dropdown.set_entries(&["a", "b"].map(String::from));
    dropdown.set_entries(&[]);
    assert_eq!(dropdown.selected(), Some(1));
}

#[test]
fn only_a_users_new_choice_of_an_entry_or_of_none_is_an_edit() {
    let (dropdown, edits) = (Dropdown::default(), Rc::new(RefCell::new(Vec::new())));
    let heard = edits.clone();
    let _listener = dropdown.on_edit(move |selected| heard.borrow_mut().push(selected));
    dropdown.set_entries(&["a", "b"].map(String::from));
    dropdown.set_selected(Some(0));
    for selected in [Some(0), Some(2), Some(1), None] {
        dropdown.perform_edit(selected);
    }
    dropdown.set_enabled(false);
    dropdown.perform_edit(Some(0));
    assert_eq!(edits.take(), [Some(1), None]);
}

#[test]
fn steps_stop_at_the_ends_and_start_from_beyond_them() {
    let dropdown = Dropdown::default();
    dropdown.set_entries(&["a", "b", "c"].map(String::from));
    for (from, count, to) in
        [(None, 1, 0), (None, -1, 2), (Some(1), 9, 2), (Some(1), isize::MIN, 0)]
    {
        dropdown.set_selected(from);
        dropdown.perform_steps(count);
        assert_eq!(dropdown.selected(), Some(to));
    }
}

#[test]
fn a_highlight_stays_with_its_entry_or_with_what_takes_its_place() {
    let follow = |old: &str, index, new: &str| {
        let entries = |all: &str| all.chars().map(String::from).collect::<Vec<_>>();
        let dropdown = Dropdown::default();
        dropdown.set_entries(&entries(old));
        let mut highlight = binding_views::Highlight::new(&dropdown);
        highlight.move_to(index);
        dropdown.set_entries(&entries(new));
        highlight.index()
    };
    assert_eq!(follow("abcd", 2, "bcd"), 1);
    assert_eq!(follow("abcd", 2, "xabcdy"), 3);
    assert_eq!(follow("abcd", 2, "dcba"), 1);
    assert_eq!(follow("xaaay", 2, "aaa"), 1, "the second of its text");
    assert_eq!(follow("abcd", 2, "bd"), 1, "the one below it");
    assert_eq!(follow("abcd", 2, "ABCD"), 2, "the same entry in another language");
    assert_eq!(follow("abcd", 3, "ab"), 1);
    assert_eq!(follow("abcd", 3, ""), 0);
}
