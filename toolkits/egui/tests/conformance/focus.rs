use binding::prelude::*;
use binding_views::prelude::*;

use crate::{Key, Screen, cases};

bind! {
    struct Form(asking: bool = false, busy: bool = false);

    <Column enabled={!busy}>
        <EditText id=first />
        <Button text="Off" enabled=false />
        <Dropdown id=choice entries={["a", "b"]} />
        <Row visible={asking} autofocus={asking}>
            <TextView text="Sure?" />
            <Button id=no text="No" />
        </Row>
        <Button id=last text="Last" on_click={|| first.request_focus()} />
    </Column>
}

bind! {
    struct Screens(second: bool = false, name: String = String::new());

    <Column>
        if second {
            <EditText text<=>{name} />
            <Button text="Back" />
        } else {
            <Button text="Other" />
            <Button text="Next" />
        }
    </Column>
}

cases! {
    fn tab_passes_what_is_disabled_or_hidden_and_wraps_round<B>() {
        let binding = Form::inflate();
        let mut screen = B::show(&binding);
        assert!(screen.is_focused(&binding.first));
        assert!(screen.press(Key::Tab).is_focused(&binding.choice));
        assert!(screen.press(Key::Tab).is_focused(&binding.last));
        assert!(screen.press(Key::Tab).is_focused(&binding.first));
        assert!(screen.press(Key::BackTab).is_focused(&binding.last));
    }

    fn a_layout_asks_for_the_focus_and_a_view_that_goes_hands_it_on<B>() {
        let binding = Form::inflate();
        let mut screen = B::show(&binding);
        binding.set_asking(true);
        assert!(screen.is_focused(&binding.no));
        binding.set_asking(false);
        assert!(screen.is_focused(&binding.last));
        assert!(screen.press(Key::Enter).is_focused(&binding.first));
    }

    fn a_form_that_was_busy_has_the_focus_where_it_was<B>() {
        let binding = Form::inflate();
        let mut screen = B::show(&binding);
        screen.press(Key::Tab);
        binding.set_busy(true);
        assert!(!screen.is_focused(&binding.choice));
        binding.set_busy(false);
        assert!(screen.is_focused(&binding.choice));
    }

    fn a_new_screen_has_the_focus_on_its_first_view<B>() {
        let binding = Screens::inflate();
        let mut screen = B::show(&binding);
        screen.click("Next", 1);
        binding.set_second(true);
        screen.type_text("Ada");
        assert_eq!(binding.name(), "Ada");
    }

    fn escape_goes_back_unless_it_closes_a_list_and_leaves_the_focus<B>() {
        let (binding, backs) = (Form::inflate(), ObservableList::new());
        let _listener = window().on_back({
            let backs = backs.clone();
            move || backs.push(())
        });
        let mut screen = B::show(&binding);
        assert!(screen.press(Key::Escape).is_focused(&binding.first));
        screen.press(Key::Tab).press(Key::Enter).press(Key::Escape);
        assert_eq!(backs.len(), 1);
    }
}
