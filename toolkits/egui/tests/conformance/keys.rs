use binding::prelude::*;
use binding_views::prelude::*;
use binding_views::{Key as Name, KeyPress, Shortcut};

use crate::{Key, Screen, cases};

/// Notes that `who` was offered `key`, and says whether that is the one it takes.
fn offer(heard: &ObservableList<String>, who: &str, key: KeyPress, wanted: Name) -> bool {
    heard.push(format!("{who} {key}"));
    key == wanted
}

bind! {
    struct Listening(heard: ObservableList<String> = ObservableList::new(), text: String = String::new());

    <Column on_key={|key| offer(&heard, "root", key, Name::Escape)}>
        <Row on_key={|key| offer(&heard, "row", key, Name::Down)}>
            <EditText id=field text<=>{text} on_key={|key| offer(&heard, "field", key, Name::Char('#'))} />
        </Row>
        <Button id=button text="Go" />
    </Column>
}

bind! {
    struct Shortcuts(done: ObservableList<&'static str> = ObservableList::new(), text: String = String::new(), can_save: bool = true);

    <Column>
        <EditText text<=>{text} />
        <Row spacing=2>
            <Button id=left text="Left" />
            <Button id=right text="Right" />
        </Row>
        <Shortcut keys={Name::Char('a').ctrl()} text="Save" enabled={can_save} on_press={|| done.push("save")} />
        <Shortcut keys={Name::Char('q')} on_press={|| done.push("quit")} />
        <Shortcut keys={Name::Enter} on_press={|| done.push("default")} />
    </Column>
}

bind! {
    struct Game(moves: u32 = 0);

    <Column>
        <Frame on_key={|key| { moves += u32::from(key == Name::Left); true }}> <TextView text={moves} /> </Frame>
    </Column>
}

cases! {
    fn a_key_rises_from_the_focus_until_one_takes_it<B>() {
        let binding = Listening::inflate();
        let mut screen = B::show(&binding);
        screen.type_text("a#");
        assert_eq!((binding.heard().drain(..), binding.text()), (vec!["field a".into(), "field #".into()], "a".into()));
        assert!(screen.press(Key::Down).is_focused(&binding.field));
        assert_eq!(binding.heard().drain(..), ["field Down", "row Down"]);
        screen.press(Key::Ctrl('g'));
        assert_eq!(binding.heard().drain(..), ["field Ctrl+G", "row Ctrl+G", "root Ctrl+G"]);
        assert!(screen.press(Key::BackTab).is_focused(&binding.button));
        assert_eq!(binding.heard().drain(..).last().unwrap(), "root Shift+Tab");
    }

    fn a_listener_that_takes_escape_keeps_the_screen_from_going_back<B>() {
        let (binding, has_gone) = (Listening::inflate(), ObservableField::new(false));
        let noted = has_gone.clone();
        let _listener = window().on_back(move || noted.set(true));
        B::show(&binding).press(Key::Escape);
        assert!(!has_gone.get());
    }

    fn with_nothing_to_focus_the_containers_hear_the_keys<B>() {
        let binding = Game::inflate();
        assert!(B::show(&binding).press(Key::Left).press(Key::Up).press(Key::Left).shows("2"));
    }

    fn a_shortcut_with_ctrl_comes_before_a_field_and_a_plain_one_after_it<B>() {
        let binding = Shortcuts::inflate();
        let mut screen = B::show(&binding);
        screen.type_text("q").press(Key::Ctrl('a')).type_text("r").press(Key::Enter);
        assert_eq!((binding.done().drain(..), binding.text()), (vec!["save", "default"], "qr".into()));
        screen.press(Key::Tab).type_text("q").press(Key::Enter);
        assert_eq!(binding.done().to_vec(), ["quit"]);
    }

    fn a_shortcut_shows_its_keys_takes_a_click_and_can_be_disabled<B>() {
        let binding = Shortcuts::inflate();
        let mut screen = B::show(&binding);
        assert!(screen.shows("Ctrl+A") && !screen.shows("Enter"));
        screen.click("Save", 1);
        binding.set_can_save(false);
        screen.click("Save", 1).press(Key::Ctrl('a'));
        assert_eq!(binding.done().to_vec(), ["save"]);
    }

    fn up_and_down_go_through_the_views_and_left_and_right_along_a_row<B>() {
        let binding = Shortcuts::inflate();
        let mut screen = B::show(&binding);
        assert!(screen.press(Key::Down).is_focused(&binding.left));
        assert!(screen.press(Key::Left).is_focused(&binding.left));
        assert!(screen.press(Key::Right).is_focused(&binding.right));
        assert!(screen.press(Key::Right).is_focused(&binding.right));
        assert!(screen.press(Key::Up).is_focused(&binding.left));
    }

    fn a_letter_finds_an_entry_in_an_open_list<B>() {
        bind! {
            struct Fruit();
            <Dropdown entries={["apple", "banana", "blueberry"]} />
        }
        let binding = Fruit::inflate();
        B::show(&binding).press(Key::Enter).type_text("bB").press(Key::Enter);
        assert_eq!(binding.root().selected(), Some(2));
    }

    fn tab_stops_only_in_the_selected_row_of_a_list<B>() {
        bind! {
            struct Rows(names: Vec<ObservableField<String>>);
            <Column>
                <Button id=before text="Before" />
                <ListView id=list items={names}> |name| <EditText text<=>{name} /> </ListView>
            </Column>
        }
        let binding = Rows::inflate((0..3).map(|_| ObservableField::default()).collect());
        let mut screen = B::show(&binding);
        screen.press(Key::Tab).press(Key::Down).press(Key::Down).press(Key::Tab).type_text("a");
        assert!(screen.press(Key::Tab).is_focused(&binding.before));
        screen.press(Key::BackTab).type_text("b");
        assert_eq!(binding.names().iter().map(|it| it.get()).collect::<Vec<_>>(), ["", "ab", ""]);
    }
}
