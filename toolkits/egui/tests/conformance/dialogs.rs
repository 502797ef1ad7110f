use binding::prelude::*;
use binding_views::prelude::*;
use binding_views::{Dialog, Key as Name, Shortcut};

use crate::{Key, Screen, cases};

bind! {
    struct Asking(
        first: bool = false,
        second: bool = false,
        has_opener: bool = true,
        name: String = String::new(),
        clicks: u32 = 0,
    );

    <Column>
        <Button id=under text="Under" on_click={|| clicks += 1} />
        <Shortcut keys={Name::F(2)} on_press={|| clicks += 1} />
        if second {
            <Dialog title="Second" on_dismiss={|| second = false}> <Button id=fine text="Fine" /> </Dialog>
        }
        if has_opener { <Button id=open text="Open" on_click={|| first = true} /> }
        if first {
            <Dialog title="First" on_dismiss={|| first = false}>
                <EditText id=field text<=>{late name} />
                <Row>
                    <Button id=more text="More" on_click={|| second = true} />
                    <Dropdown id=size entries={["Small", "Large"]} />
                </Row>
            </Dialog>
        }
        <Button id=last text="Last" />
    </Column>
}

bind! {
    struct Long(lines: u32, is_open: bool = true);

    <Column>
        <ListView id=list items={0..100}> |number| <TextView text={format!("<{number}>")} /> </ListView>
        <Dialog visible={is_open} title="Read this" on_dismiss={|| is_open = false}>
            for line in 0..lines { <TextView text={format!("line {line}.")} /> }
        </Dialog>
    </Column>
}

bind! {
    struct InRows(asking: Option<u32> = None, chosen: Option<u32> = None);

    <ListView items={0..100u32} on_activate={|number| asking = Some(number)}> |number|
        <Column>
            <TextView text={format!("<{number}>")} />
            if asking == Some(number) {
                <Dialog on_dismiss={|| asking = None}>
                    <Button text="No" />
                    <Button text="Yes" on_click={|| { chosen = Some(number); asking = None }} />
                </Dialog>
            }
        </Column>
    </ListView>
}

fn count_backs() -> (Subscription, ObservableField<u32>) {
    let backs = ObservableField::new(0);
    let counted = backs.clone();
    (window().on_back(move || counted.update(|count| *count += 1)), backs)
}

cases! {
    fn a_dialog_keeps_the_focus_and_gives_it_back<B>() {
        let binding = Asking::inflate();
        let mut screen = B::show(&binding);
        let place = screen.find("Last");
        screen.press(Key::Tab).press(Key::Enter);
        let field = binding.field.get().unwrap();
        assert!(screen.shows("First") && screen.is_focused(&field));
        assert_eq!(screen.find("Last"), place, "it takes no room");
        assert!(screen.press(Key::BackTab).is_focused(&binding.size.get().unwrap()));
        assert!(screen.press(Key::Tab).is_focused(&field));
        assert!(screen.press(Key::Escape).is_focused(&binding.open.get().unwrap()));
        assert!(!screen.shows("First"));
    }

    fn escape_dismisses_the_top_dialog_alone_and_does_not_go_back<B>() {
        let (binding, (_listener, backs)) = (Asking::inflate(), count_backs());
        let mut screen = B::show(&binding);
        screen.click("Open", 1).click("More", 1);
        // It lies on top since it opened later, though it stands earlier in the layout.
        assert!(screen.is_focused(&binding.fine.get().unwrap()));
        assert!(screen.press(Key::Escape).is_focused(&binding.more.get().unwrap()));
        assert_eq!((binding.first(), binding.second(), backs.get()), (true, false, 0));
        screen.press(Key::Escape);
        assert_eq!((binding.first(), backs.get()), (false, 0));
        screen.press(Key::Escape);
        assert_eq!(backs.get(), 1);
    }

    fn escape_closes_a_list_in_a_dialog_before_the_dialog<B>() {
        let binding = Asking::inflate();
        let mut screen = B::show(&binding);
        screen.click("Open", 1).press(Key::BackTab).press(Key::Enter);
        assert!(screen.shows("Large"));
        assert!(!screen.press(Key::Escape).shows("Large") && binding.first());
    }

    fn what_a_dialog_covers_takes_no_click_shortcut_or_request<B>() {
        let binding = Asking::inflate();
        let mut screen = B::show(&binding);
        screen.click("Open", 1).click("Under", 1).press(Key::F2);
        binding.last.request_focus();
        assert!(screen.is_focused(&binding.field.get().unwrap()));
        assert_eq!(binding.clicks(), 0);
        assert!(screen.press(Key::Escape).is_focused(&binding.last));
        screen.press(Key::F2);
        assert_eq!(binding.clicks(), 1);
    }

    fn the_focus_goes_to_a_neighbour_if_its_view_has_gone_meanwhile<B>() {
        let binding = Asking::inflate();
        let mut screen = B::show(&binding);
        screen.click("Open", 1).click("More", 1);
        binding.set_has_opener(false);
        binding.set_first(false);
        assert!(screen.is_focused(&binding.fine.get().unwrap()));
        assert!(screen.press(Key::Escape).is_focused(&binding.last));
    }

    fn a_field_commits_when_a_dialog_covers_it<B>() {
        let binding = Asking::inflate();
        let mut screen = B::show(&binding);
        screen.click("Open", 1).type_text("Ada");
        assert_eq!(binding.name(), "");
        binding.set_second(true);
        assert!(screen.shows("Second"));
        assert_eq!(binding.name(), "Ada");
    }

    fn a_dialog_that_is_too_tall_scrolls_and_the_screen_under_it_does_not<B>() {
        let binding = Long::inflate(25);
        let mut screen = B::show(&binding);
        assert!(screen.shows("Read this") && !screen.shows("line 24."));
        assert!(screen.wheel("line 1.").shows("line 24."));
        screen.wheel("<1>").press(Key::PageDown).press(Key::Escape);
        assert!(screen.shows("<0>") && screen.is_focused(&binding.list));
    }

    fn a_dialog_with_nothing_to_focus_still_takes_the_keys<B>() {
        let binding = Long::inflate(1);
        let mut screen = B::show(&binding);
        screen.press(Key::Tab).press(Key::Down);
        assert!(!screen.is_focused(&binding.list) && binding.list.selected_index().is_none());
        assert!(!screen.press(Key::Escape).shows("line 0."));
    }

    fn a_row_of_a_list_can_ask_a_question<B>() {
        let binding = InRows::inflate();
        let mut screen = B::show(&binding);
        screen.press(Key::Down).press(Key::Down).press(Key::Enter).press(Key::Tab).press(Key::Enter);
        assert_eq!(binding.chosen(), Some(1));
        assert!(screen.is_focused(binding.root()));
    }
}
