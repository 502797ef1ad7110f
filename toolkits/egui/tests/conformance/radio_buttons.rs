use binding::choice;
use binding::prelude::*;
use binding_views::RadioButton;
use binding_views::prelude::*;

use crate::{Key, Screen, cases};

bind! {
    struct Order(size: u8 = 1, is_hot: bool = true, heard: ObservableList<&'static str> = ObservableList::new());

    <Column>
        <RadioButton id=small text="Small" chosen<=>{size with choice(1)} />
        <RadioButton
            id=large
            text="Large"
            chosen<=>{size with choice(2)}
            on_edit={|_| heard.push("edit")}
            on_click={|| heard.push("click")}
        />
        <RadioButton text="Huge" enabled=false chosen<=>{size with choice(3)} />
        <RadioButton id=hot text="Hot" chosen<=>{is_hot with choice(true)} />
        <RadioButton text="Cold" chosen<=>{is_hot with choice(false)} />
    </Column>
}

bind! {
    struct Unbound();

    <Column>
        <RadioButton id=tea text="Tea" chosen=true />
        <RadioButton id=milk text="Milk" />
        <TextView text="With" />
        <RadioButton id=cake text="Cake" chosen=true />
    </Column>
}

cases! {
    fn a_press_chooses_one_of_its_models_group_and_never_clears_it<B>() {
        let order = Order::inflate();
        let mut screen = B::show(&order);
        assert!(screen.click("Large", 1).click("Large", 1).click("Huge", 1).shows("Hot"));
        assert_eq!((order.size(), order.is_hot()), (2, true));
        assert_eq!([&order.small, &order.large, &order.hot].map(RadioButton::chosen), [false, true, true]);
        assert_eq!(order.heard().to_vec(), ["edit", "click", "click"]);
    }

    fn arrows_pass_through_a_group_and_space_chooses<B>() {
        let order = Order::inflate();
        let mut screen = B::show(&order);
        assert!(screen.press(Key::Down).is_focused(&order.large) && order.size() == 1);
        assert!(screen.press(Key::Space).press(Key::Tab).is_focused(&order.hot) && order.size() == 2);
    }

    fn unbound_buttons_that_stand_together_are_a_group<B>() {
        let menu = Unbound::inflate();
        B::show(&menu).click("Milk", 1);
        assert_eq!([&menu.tea, &menu.milk, &menu.cake].map(RadioButton::chosen), [false, true, true]);
    }
}
