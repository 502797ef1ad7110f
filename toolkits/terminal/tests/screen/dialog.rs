use binding::prelude::*;
use binding_terminal::{KeyCode, TestTerminal, render_to_string};
use binding_views::prelude::*;
use binding_views::{Dialog, Key, Shortcut};

bind! {
    struct Asking(answers: u32 = 0);

    <Column>
        for _ in 0..7 { <TextView text="漢字漢字漢字漢字漢字漢字" /> }
        <Dialog title="削除?\u{1b}">
            <Row spacing=1>
                <Button text="はい" on_click={|| answers += 1} />
                <Shortcut keys={Key::F(1)} text="助" />
            </Row>
        </Dialog>
    </Column>
}

#[test]
fn a_dialog_lies_in_the_middle_and_cuts_no_wide_character_in_half() {
    let screen = "\
漢字漢字漢字漢字漢字漢字
漢 ┌ 削除?� ──────────┐
漢 │                  │
漢 │  [ はい ] F1 助  │
漢 │                  │
漢 └──────────────────┘
漢字漢字漢字漢字漢字漢字";
    assert_eq!(render_to_string(&Asking::inflate(), 26, 7), screen);
}

#[test]
fn a_dialog_can_be_answered_at_any_size() {
    for (width, height) in (0..12).flat_map(|width| (0..7).map(move |height| (width, height))) {
        let binding = Asking::inflate();
        TestTerminal::new(&binding, width, height)
            .wheel(0, 0, 1)
            .press(KeyCode::Tab)
            .press(KeyCode::Enter);
        assert_eq!(binding.answers(), 1, "{width} by {height}");
    }
}
