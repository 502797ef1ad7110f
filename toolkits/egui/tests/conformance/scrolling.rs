use binding::prelude::*;
use binding_views::prelude::*;
use binding_views::{Dialog, Table, TableColumn};

use crate::{Key, Screen, cases};

#[derive(Clone, Copy, Debug, PartialEq)]
enum Holder {
    Pane,
    List,
    Table,
}

const HOLDERS: [Holder; 3] = [Holder::Pane, Holder::List, Holder::Table];

bind! {
    struct Log(holder: Holder, lines: ObservableList<u32>, follows: bool, position: f64 = 0.0);

    <Column>
        match holder {
            Holder::Pane => <ScrollView weight=1 follows_end={follows} scroll_position<=>{position}>
                for line in lines { <TextView text={format!("<{}>", line)} /> }
            </ScrollView>,
            Holder::List => <ListView items={lines} follows_end={follows} scroll_position<=>{position}>
                |line| <TextView text={format!("<{}>", line)} />
            </ListView>,
            Holder::Table => <Table items={lines} follows_end={follows} scroll_position<=>{position}>
                <TableColumn title="Line"> |line| <TextView text={format!("<{}>", line)} /> </TableColumn>
            </Table>,
        }
        <EditText autofocus=true />
    </Column>
}

bind! {
    struct Page(lines: Vec<u32> = (0..50).collect::<Vec<u32>>());

    <Column>
        <ScrollView id=pane>
            <Button text="Bottom" on_click={|| pane.scroll_to_end()} />
            for line in lines { <TextView text={format!("<{}>", line)} /> }
        </ScrollView>
        <TextView text={format!("at {:.0}, end: {}", pane.scroll_position, pane.is_at_end())} />
    </Column>
}

fn long_text() -> String {
    "line\n".repeat(40)
}

bind! {
    struct Terms();

    <Column>
        <Dialog> <TextView text="first" /> <TextView text={long_text()} /> <TextView text="last" /> </Dialog>
    </Column>
}

bind! {
    struct Notes(notes: Vec<u32>);

    <ListView items={notes}> |note|
        <ScrollView height=10>
            <TextView text={format!("top {}", note)} />
            <TextView text={"line\n".repeat(200)} />
        </ScrollView>
    </ListView>
}

bind! {
    struct Bookmarks(places: Vec<ObservableField<f64>>);

    <ListView items={places}> |place|
        <ScrollView height=10 scroll_position<=>{place}>
            for line in 0..40 { <TextView text={format!("<{}>", line)} /> }
        </ScrollView>
    </ListView>
}

bind! {
    struct Restless(lines: ObservableList<u32>);

    <Column>
        <ListView id=log items={lines}> |line| <TextView text={format!("<{}>", line)} /> </ListView>
        <TextView text="That is all" height=7 visible={log.is_at_end()} />
    </Column>
}

cases! {
    fn a_log_follows_its_end_until_the_user_leaves_and_again_once_back<B>() {
        for holder in HOLDERS {
            let binding = Log::inflate(holder, (0..50).collect(), true);
            let (mut screen, lines) = (B::show(&binding), binding.lines());
            assert!(screen.shows("<49>"), "{holder:?}");
            lines.extend(50..100);
            assert!(screen.type_text("a").shows("<99>"), "{holder:?}");

            assert!(!screen.press(Key::PageUp).shows("<99>"), "{holder:?}");
            let position = binding.position();
            lines.extend(100..103);
            assert!(!screen.type_text("b").shows("<102>"), "{holder:?}");
            assert_eq!(binding.position(), position, "{holder:?}");

            assert!(screen.press(Key::PageDown).press(Key::PageDown).shows("<102>"), "{holder:?}");
            lines.extend(103..150);
            assert!(screen.shows("<149>") && binding.position() > 130.0, "{holder:?}");
        }
    }

    fn a_position_waits_for_its_content_and_names_the_line_at_the_top<B>() {
        for holder in HOLDERS {
            let binding = Log::inflate(holder, ObservableList::new(), false);
            binding.set_position(30.0);
            let mut screen = B::show(&binding);
            assert!(!screen.shows("<0>"));
            binding.lines().extend(0..20);
            assert!(screen.shows("<19>"), "{holder:?}");
            binding.lines().extend(20..60);
            assert!(screen.shows("<30>") && !screen.shows("<29>"), "{holder:?}");
            assert_eq!(binding.position(), 30.0, "{holder:?}");

            assert!(screen.wheel("<32>").shows("<59>") && binding.position() > 40.0, "{holder:?}");
            binding.set_position(f64::NAN);
            assert!(screen.shows("<0>"), "{holder:?}");
            binding.set_follows(true);
            assert!(screen.shows("<59>"), "{holder:?}");
        }
    }

    fn the_focus_does_not_undo_the_programs_scrolling_until_the_user_acts<B>() {
        let binding = Page::inflate();
        let mut screen = B::show(&binding);
        assert!(screen.shows("at 0, end: false"));
        assert!(screen.press(Key::Enter).shows("<49>") && screen.shows("end: true"));
        binding.pane.set_scroll_position(11.0);
        assert!(screen.shows("at 11, end: false") && screen.shows("<10>"));
        assert!(screen.press(Key::Down).shows("Bottom"));
        assert!(screen.click("Bottom", 1).shows("<49>"));
    }

    fn keys_scroll_a_dialog_that_has_nothing_to_focus<B>() {
        let binding = Terms::inflate();
        let mut screen = B::show(&binding);
        assert!(screen.shows("first") && !screen.press(Key::Down).shows("first"));
        assert!(screen.press(Key::End).shows("last") && !screen.press(Key::Up).shows("last"));
        assert!(screen.press(Key::Home).shows("first"));
    }

    fn a_scroll_view_in_a_recycled_row_starts_afresh<B>() {
        let binding = Notes::inflate((0..50).collect());
        let mut screen = B::show(&binding);
        assert!(!screen.wheel("top 0").shows("top 0"));
        binding.root().set_scroll_position(20.0);
        assert!(screen.shows("top 20"));
    }

    fn a_position_that_is_bound_to_an_item_stays_with_that_item<B>() {
        let places = [5.0, 5.0, 0.0, 9.0];
        let binding = Bookmarks::inflate(places.map(ObservableField::new).into());
        let mut screen = B::show(&binding);
        for index in [0, 1, 2, 3, 0] {
            binding.root().set_scroll_position(index as f64);
            let top = places[index];
            assert!(screen.shows(&format!("<{top}>")) && !screen.shows(&format!("<{}>", top - 1.0)));
        }
        assert_eq!(binding.places().iter().map(|it| it.get()).collect::<Vec<_>>(), places);
    }

    fn a_view_that_pushes_the_end_out_of_sight_causes_no_endless_frames<B>() {
        let binding = Restless::inflate((0..6).collect());
        let mut screen = B::show(&binding);
        let answers = [(); 4].map(|()| screen.shows("That is all"));
        assert_eq!(answers, [answers[0]; 4]);
    }
}
