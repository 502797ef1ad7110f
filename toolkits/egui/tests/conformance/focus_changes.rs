use binding::prelude::*;
use binding_views::prelude::*;

use crate::{Key, Screen, cases};

bind! {
    struct Watched(heard: ObservableList<String> = ObservableList::new(), count: u8 = 0);

    <Column>
        <Row id=row on_focus_change={|has_focus| heard.push(format!("row {has_focus}"))}>
            <EditText id=first text<=>{late count} on_focus_change={|has_focus| heard.push(format!("first {has_focus} {count}"))} />
            <EditText id=second />
        </Row>
        <TextView text={if row.has_focus() { "inside" } else { "outside" }} />
        <Button id=button text="Go" on_focus_change={|has_focus| heard.push(format!("button {has_focus}"))} />
    </Column>
}

cases! {
    fn the_view_that_is_left_hears_first_and_has_committed_by_then<B>() {
        let binding = Watched::inflate();
        let mut screen = B::show(&binding);
        assert!(screen.shows("inside"));
        assert_eq!(binding.heard().drain(..), ["first true 0", "row true"]);
        screen.press(Key::End).type_text("7").press(Key::Tab);
        assert_eq!(binding.heard().drain(..), ["first false 7"]);
        assert!(screen.click("Go", 1).shows("outside"));
        assert_eq!(binding.heard().drain(..), ["row false", "button true"]);
        assert!(binding.button.has_focus() && binding.root().has_focus() && !binding.second.has_focus());
    }

    fn a_cleared_focus_stays_away_until_the_user_moves_it<B>() {
        let binding = Watched::inflate();
        let mut screen = B::show(&binding);
        screen.press(Key::End).type_text("7");
        binding.button.clear_focus();
        assert!(screen.is_focused(&binding.first), "only the view that has it can give it up");
        binding.row.clear_focus();
        assert!(screen.shows("outside") && !binding.root().has_focus());
        screen.type_text("8");
        assert_eq!((binding.count(), binding.first.text().as_str()), (7, "07"));
        assert!(screen.press(Key::Tab).is_focused(&binding.second));
    }

    fn a_listener_can_send_the_focus_on<B>() {
        let binding = Watched::inflate();
        let button = binding.button.clone();
        let _skip = binding.second.on_focus_change(move |has_focus| if has_focus { button.request_focus() });
        assert!(B::show(&binding).press(Key::Tab).is_focused(&binding.button));
    }
}
