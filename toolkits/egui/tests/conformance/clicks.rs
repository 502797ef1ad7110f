use binding::prelude::*;
use binding_views::prelude::*;

use crate::{Key, Screen, cases};

bind! {
    struct Card(done: ObservableList<&'static str> = ObservableList::new(), is_enabled: bool = true);

    <Column>
        <Frame id=card enabled={is_enabled} on_click={|| done.push("card")}>
            <TextView text="Plain" />
            <TextView text="Link" on_click={|| done.push("link")} />
            <Button id=button text="Button" on_click={|| done.push("button")} />
            <CheckBox text="Tick" />
        </Frame>
        <ImageView id=image height=1 accessible_name="Cover" on_click={|| done.push("image")} />
    </Column>
}

bind! {
    struct Rows(clicked: Option<u32> = None);

    <ListView items={0..50u32}> |number|
        <Row on_click={|| clicked = Some(number)}> <TextView text={format!("<{number}>")} /> </Row>
    </ListView>
}

cases! {
    fn a_click_goes_to_the_innermost_view_that_wants_it<B>() {
        let binding = Card::inflate();
        let mut screen = B::show(&binding);
        screen.click("Link", 1).click("Button", 1).click("Tick", 1).click("Plain", 1);
        assert!(screen.is_focused(&binding.card));
        binding.set_is_enabled(false);
        screen.click("Plain", 1);
        assert_eq!(binding.done().to_vec(), ["link", "button", "card"]);
    }

    fn the_keyboard_presses_a_container_and_an_image<B>() {
        let binding = Card::inflate();
        let mut screen = B::show(&binding);
        assert!(screen.press(Key::Enter).press(Key::Tab).is_focused(&binding.button));
        assert!(screen.press(Key::Tab).press(Key::Tab).press(Key::Space).is_focused(&binding.image));
        assert_eq!(binding.done().to_vec(), ["card", "image"]);
    }

    fn a_click_on_a_lists_row_also_selects_it_and_leaves_the_list_its_keys<B>() {
        let binding = Rows::inflate();
        B::show(&binding).click("<2>", 1).press(Key::Down);
        assert_eq!((binding.clicked(), binding.root().selected_index()), (Some(2), Some(3)));
    }
}
