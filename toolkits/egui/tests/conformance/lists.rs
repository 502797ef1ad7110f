use binding::prelude::*;
use binding_views::AsView;
use binding_views::prelude::*;

use crate::{Key, Screen, cases};

bind! {
    struct Numbers(
        numbers: ObservableList<u32>,
        chosen: Option<u32> = None,
        opened: ObservableList<u32> = ObservableList::new(),
    );

    <ListView items={numbers} selected<=>{chosen} on_activate={|number| opened.push(number)}> |number|
        <TextView text={format!("<{}>", number)} selectable={number % 10 != 0} />
    </ListView>
}

fn numbers(count: u32) -> Numbers {
    Numbers::inflate((0..count).collect())
}

bind! {
    struct Names(names: Vec<ObservableField<String>>);

    <ListView items={names}> |name| <EditText hint="empty" text<=>{name} /> </ListView>
}

cases! {
    fn a_million_items_hold_one_screenful_of_rows<B>() {
        let binding = numbers(1_000_000);
        let mut screen = B::show(&binding);
        assert!(screen.shows("<0>") && screen.press(Key::End).shows("<999999>"));
        assert!((10..=13).contains(&binding.root().as_view().children().len()));
    }

    fn keys_select_past_headers_and_enter_opens<B>() {
        let binding = numbers(100);
        let mut screen = B::show(&binding);
        screen.press(Key::Down).press(Key::Enter).press(Key::Up).press(Key::PageDown);
        assert!((11..=13).contains(&binding.chosen().unwrap()));
        assert!(screen.press(Key::Home).shows("<0>"));
        assert_eq!((binding.chosen(), binding.opened().to_vec()), (Some(1), vec![1]));
    }

    fn a_click_selects_and_a_double_click_opens<B>() {
        let binding = numbers(100);
        let mut screen = B::show(&binding);
        screen.click("<3>", 1).click("<0>", 2);
        assert_eq!((binding.chosen(), binding.opened().len()), (Some(3), 0));
        screen.click("<5>", 2);
        assert_eq!((binding.chosen(), binding.opened().to_vec()), (Some(5), vec![5]));
    }

    fn a_selection_scrolls_into_sight_and_stays_put_when_items_come_above<B>() {
        let binding = numbers(100);
        let mut screen = B::show(&binding);
        binding.set_chosen(Some(55));
        let place = screen.find("<55>");
        binding.numbers().insert(0, 500);
        assert!(place.is_some() && screen.find("<55>") == place);
    }

    fn a_list_that_is_emptied_and_filled_again_keeps_its_place<B>() {
        let binding = numbers(100);
        let (mut screen, numbers) = (B::show(&binding), binding.numbers());
        binding.root().scroll_to(45);
        let place = screen.find("<41>");
        let refill = |items: Vec<u32>| {
            numbers.clear();
            numbers.extend(items);
        };
        refill((0..100).collect());
        assert!(place.is_some() && screen.find("<41>") == place, "the same items");
        refill((500..530).chain(0..100).collect());
        assert_eq!(screen.find("<41>"), place, "with more above");
        refill((1000..1130).collect());
        assert_eq!(screen.find("<1071>"), place, "all are others, so the position stays");
        binding.set_numbers((1020..1130).collect());
        assert_eq!(screen.find("<1071>"), place, "another list of the same items");
        binding.set_numbers((0..100).collect());
        assert!(screen.shows("<0>"), "another list of others");
    }

    fn the_wheel_scrolls_and_selects_nothing<B>() {
        let binding = numbers(25);
        let mut screen = B::show(&binding);
        assert!(screen.wheel("<2>").shows("<24>") && !screen.shows("<2>"));
        assert_eq!(binding.chosen(), None);
    }

    fn typing_does_not_follow_a_recycled_row_to_another_item<B>() {
        let binding = Names::inflate((0..100).map(|_| ObservableField::default()).collect());
        let mut screen = B::show(&binding);
        screen.click("empty", 1).type_text("Ada").wheel("Ada").type_text("!");
        assert!(screen.shows("Ada!"));
        assert_eq!(binding.names()[0].get(), "Ada!");
        assert!(binding.names().iter().skip(1).all(|name| name.get().is_empty()));
    }
}
