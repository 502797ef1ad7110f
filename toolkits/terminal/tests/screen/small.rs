//! Every view at every small size.

use binding_terminal::KeyCode::{Down, Enter, PageDown, Right, Tab};
use binding_terminal::TestTerminal;
use binding_views::prelude::*;

use crate::support::*;

fn sizes() -> impl Iterator<Item = (u16, u16)> {
    (0..13).flat_map(|width| (0..8).map(move |height| (width, height)))
}

fn form() -> (Frame, Slider, Dropdown) {
    let (volume, city) = (slider(5.0), dropdown("Oslo 東京 Rome"));
    volume.set_weight(u16::MAX);
    city.set_align(Some(Align::End));
    let bar = with(ProgressBar::default(), |view| view.set_width(Some(u16::MAX)));
    let row = row_of(&[&volume, &bar, &with(frame_of("", &[]), |view| view.set_height(Some(0)))]);
    let inner = with(scroll_view_of(&[&row, &city]), |view| view.set_padding(3, 2));
    (frame_of("設定", &[&inner]), volume, city)
}

#[test]
fn the_keys_work() {
    for (width, height) in sizes() {
        let (root, volume, city) = form();
        let mut terminal = TestTerminal::with_root(&root, width, height);
        for key in [Right, PageDown, Tab, Enter, Down, Enter] {
            terminal.press(key);
        }
        assert_eq!((volume.value(), city.selected()), (6.0, Some(1)), "at {width} by {height}");
    }
}

#[test]
fn the_mouse_can_go_anywhere_and_the_keys_still_work() {
    for (width, height) in sizes() {
        let (root, volume, city) = form();
        let mut terminal = TestTerminal::with_root(&root, width, height);
        for (x, y) in (0..=width).flat_map(|x| (0..=height).map(move |y| (x, y))) {
            terminal.drag((x, y), (y, x)).wheel(x, y, 1);
        }
        volume.set_enabled(false);
        city.set_selected(None);
        terminal.press(Tab).press(Right);
        assert_eq!(city.selected(), Some(0), "at {width} by {height}");
    }
}

#[test]
fn one_cell_shows_the_focused_view() {
    let (root, ..) = form();
    let mut terminal = TestTerminal::with_root(&root, 1, 1);
    assert_eq!(terminal.text(), "●");
    assert_eq!(terminal.press(Tab).text(), "O");
    assert_eq!(terminal.press(Enter).press(Down).press(Down).text(), "R");
}
