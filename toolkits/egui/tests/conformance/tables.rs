use binding::prelude::*;
use binding_views::prelude::*;
use binding_views::{AsView, Dialog, SortOrder, Table, TableColumn};

use crate::{Key, Screen, cases};

bind! {
    struct Numbers(
        numbers: ObservableList<u32>,
        chosen: Option<u32> = None,
        order: Option<SortOrder> = None,
        opened: Option<u32> = None,
        shows_number: bool = true,
        has_digit: bool = true,
        factors: Vec<u32> = Vec::new(),
    );

    <Table items={numbers} selected<=>{chosen} on_activate={|number| opened = Some(number)}>
        <TableColumn id=first title="Number" visible={shows_number} sort_key={|number| number} sort_order<=>{order}>
            |number| <TextView text={format!("<{}>", number)} />
        </TableColumn>
        if has_digit {
            <TableColumn title="Digit" sort_key={|number| number % 10}>
                |number| <TextView text={format!("d{}", number % 10)} />
            </TableColumn>
        }
        for factor in factors {
            <TableColumn title={format!("x{}", factor)} width=6>
                |number| <TextView text={format!("={};", number * factor)} />
            </TableColumn>
        }
    </Table>
}

fn numbers(count: u32) -> Numbers {
    Numbers::inflate((0..count).collect())
}

bind! {
    struct Names(names: ObservableList<String>);

    <Column>
        <Dialog title="Names">
            <Table items={names}>
                <TableColumn title="Edit"> |name| <EditText hint="empty" text<=>{name} /> </TableColumn>
                <TableColumn title="Echo" sort_key={|name| name}> |name| <TextView text={format!("({})", name)} /> </TableColumn>
            </Table>
        </Dialog>
    </Column>
}

fn left_of(screen: &mut dyn Screen, text: &str) -> f32 {
    screen.find(text).unwrap().0
}

cases! {
    fn a_million_items_hold_one_screenful_under_a_header_that_stays_put<B>() {
        let binding = numbers(1_000_000);
        let mut screen = B::show(&binding);
        let (header, column) = (screen.find("Digit").unwrap(), left_of(&mut screen, "d3"));
        assert!(screen.press(Key::End).shows("<999999>"));
        assert_eq!((screen.find("Digit"), left_of(&mut screen, "d9")), (Some(header), column));
        assert_eq!(header.0, column);
        assert!((10..=13).contains(&binding.root().as_view().children().len()));
    }

    fn a_click_on_a_heading_sorts_and_the_selection_stays_with_its_item<B>() {
        let binding = numbers(100);
        let mut screen = B::show(&binding);
        screen.click("<3>", 1).click("Number", 1);
        assert_eq!(binding.order(), Some(SortOrder::Ascending));
        assert!(screen.click("Number", 1).shows("<99>"));
        assert_eq!((binding.chosen(), binding.root().selected_index()), (Some(3), Some(96)));
        assert!(screen.click("Digit", 1).shows("<20>"));
        screen.click("<20>", 2);
        assert_eq!((binding.order(), binding.opened()), (None, Some(20)));
    }

    fn keys_reach_the_headings_and_return_to_the_rows<B>() {
        let binding = numbers(100);
        let mut screen = B::show(&binding);
        assert!(screen.press(Key::Down).press(Key::Tab).is_focused(&binding.first));
        assert!(screen.press(Key::Enter).press(Key::Space).shows("<99>"));
        assert!(screen.press(Key::Right).press(Key::Enter).shows("<20>"));
        assert!(screen.press(Key::Down).is_focused(binding.root()));
        screen.press(Key::Down).press(Key::Enter);
        assert_eq!(binding.opened(), Some(10));
    }

    fn columns_come_go_move_and_hide<B>() {
        let binding = numbers(100);
        let mut screen = B::show(&binding);
        assert!(screen.shows("d3"));
        binding.set_has_digit(false);
        binding.set_factors(vec![100, 7]);
        assert!(!screen.shows("d3") && left_of(&mut screen, "=300;") < left_of(&mut screen, "=21;"));
        binding.set_factors(vec![7, 100]);
        binding.set_shows_number(false);
        assert!(!screen.shows("<3>") && left_of(&mut screen, "=21;") < left_of(&mut screen, "=300;"));
        binding.set_factors(Vec::new());
        assert!(!screen.press(Key::Down).shows("=21;"));
        binding.set_shows_number(true);
        assert!(screen.shows("<3>") && screen.shows("Number"));
    }

    fn a_disabled_table_does_not_sort<B>() {
        let binding = numbers(100);
        binding.root().set_enabled(false);
        B::show(&binding).click("Number", 1);
        assert_eq!(binding.order(), None);
    }

    fn a_cell_edits_its_item_while_that_moves_in_the_order<B>() {
        let binding = Names::inflate(["m", "", "b"].map(String::from).into_iter().collect());
        let mut screen = B::show(&binding);
        assert!(screen.click("Echo", 1).click("empty", 1).type_text("zoe").shows("(zoe)"));
        assert_eq!(binding.names().to_vec(), ["m", "zoe", "b"]);
        assert!(screen.find("(m)").unwrap().1 < screen.find("(zoe)").unwrap().1);
    }
}
