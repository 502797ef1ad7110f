use binding::prelude::*;
use binding_gtk::prelude::*;

use crate::support::{Log, Screen, all, run_until, settle, tree};

bind! {
    struct Numbers(numbers: ObservableList<u32>, chosen: Option<u32> = None, opened: Log<u32> = Log::new());

    <gtk::ScrolledWindow>
        <gtk::ListView id=list items={numbers} selected<=>{chosen} on_activate={|number| opened.push(number)}>
            |number| <gtk::Label label={number} height_request=20 />
        </gtk::ListView>
    </gtk::ScrolledWindow>
}

fn show(len: u32) -> (Numbers, Screen) {
    let binding = Numbers::inflate(ObservableList::from((0..len).collect::<Vec<_>>()));
    let screen = show_scrolled(binding.root());
    (binding, screen)
}

fn show_scrolled(scrolled: &gtk::ScrolledWindow) -> Screen {
    let screen = Screen::show(scrolled);
    // With any model, GTK 4.8 misses a new list's first jump.
    scrolled.vadjustment().set_value(1.0);
    screen.draw();
    scroll(scrolled, &screen, 0.0);
    screen
}

/// The labels that a user can see, from the top.
fn in_sight(scrolled: &gtk::ScrolledWindow) -> Vec<gtk::Label> {
    let mut labels = all::<gtk::Label>(scrolled);
    labels.retain(|label| {
        let top = label.compute_bounds(scrolled).map_or(-1.0, |bounds| bounds.y());
        label.is_mapped() && label.height() > 0 && (0.0..scrolled.height() as f32).contains(&top)
    });
    labels
}

fn seen(binding: &Numbers) -> Vec<u32> {
    in_sight(binding.root()).iter().map(|label| label.text().parse().unwrap()).collect()
}

fn highlighted(binding: &Numbers) -> Vec<String> {
    let labels = all::<gtk::Label>(&binding.list).into_iter();
    let is_selected = |label: &gtk::Label| {
        let row = label.parent().and_then(|views| views.parent()).unwrap();
        row.state_flags().contains(gtk::StateFlags::SELECTED)
    };
    labels.filter(is_selected).map(|label| label.text().into()).collect()
}

fn scroll(scrolled: &gtk::ScrolledWindow, screen: &Screen, fraction: f64) {
    let adjustment = scrolled.vadjustment();
    adjustment.set_value(adjustment.upper() * fraction);
    screen.draw();
}

#[gtk::test]
fn a_million_items_hold_about_two_hundred_rows_wherever_they_are_scrolled() {
    let (binding, screen) = show(1_000_000);
    for (fraction, expected) in [(0.0, 0), (0.5, 500_001), (1.0, 999_999), (0.25, 250_001)] {
        scroll(binding.root(), &screen, fraction);
        let (seen, rows) = (seen(&binding), all::<gtk::Label>(&binding.list).len());
        assert!(
            seen.contains(&expected) && seen.windows(2).all(|pair| pair[0] + 1 == pair[1]),
            "{seen:?}"
        );
        assert!((seen.len()..=210).contains(&rows), "{rows} rows");
    }
}

#[gtk::test]
fn the_scroll_position_and_the_selection_stay_with_their_items() {
    let (binding, screen) = show(10_000);
    scroll(binding.root(), &screen, 0.5);
    let (before, labels) = (seen(&binding), in_sight(binding.root()));
    binding.set_chosen(Some(before[3]));
    let changes: [fn(&ObservableList<u32>); 4] = [
        |numbers| numbers.insert(0, 20_000),
        |numbers| numbers.insert(4_990, 20_001),
        |numbers| _ = numbers.remove(7),
        |numbers| numbers.retain(|number| number % 2 == 0 || (4_950..5_050).contains(number)),
    ];
    for change in changes {
        change(&binding.numbers());
        screen.draw();
        assert_eq!((seen(&binding), in_sight(binding.root())), (before.clone(), labels.clone()));
        assert_eq!(
            (binding.chosen(), highlighted(&binding)),
            (Some(before[3]), vec![before[3].to_string()])
        );
    }
}

#[gtk::test]
fn every_row_shows_the_item_at_its_position_after_any_changes() {
    let (binding, screen) = show(2_000);
    let numbers = binding.numbers();
    fastrand::seed(7);
    let below = |end: usize| fastrand::usize(..end.max(1));
    let mut fresh = 2_000..;
    for _ in 0..60 {
        let mut items = numbers.to_vec();
        for _ in 0..=below(4) {
            let (start, step) = (below(items.len()), below(5) as u32 + 2);
            let end = (start + below(600)).min(items.len());
            match below(4) {
                0 => items.retain(|item| item % step != 0),
                1 => items[start..end].reverse(),
                2 => items[start..].rotate_left(end - start),
                _ => _ = items.splice(start..end, fresh.by_ref().take(below(1_500))),
            }
        }
        numbers.replace(items.clone());
        screen.draw();
        let model = binding.list.model().unwrap();
        assert_eq!(model.n_items() as usize, items.len());
        // GTK tells a row's position only by selecting it.
        for label in all::<gtk::Label>(&binding.list).iter().step_by(9) {
            let modifiers = (false, false).to_variant();
            label.activate_action("listitem.select", Some(&modifiers)).unwrap();
            assert_eq!(label.text(), items[model.selection().minimum() as usize].to_string());
        }
        scroll(binding.root(), &screen, fastrand::f64());
    }
}

#[gtk::test]
fn the_pointer_and_the_keys_select_and_activate() {
    let (binding, screen) = show(100);
    screen.click(&in_sight(binding.root())[2]);
    run_until(|| binding.chosen() == Some(2));
    screen.press("Down Return");
    run_until(|| binding.opened().len() > 0);
    assert_eq!((binding.chosen(), binding.opened().take()), (Some(3), vec![3]));
    assert_eq!(highlighted(&binding), ["3"]);

    binding.set_chosen(None);
    settle();
    assert_eq!(highlighted(&binding), [""; 0]);
}

#[gtk::test]
fn a_recycled_row_shows_its_new_item_at_once_and_writes_to_neither() {
    #[derive(Bindable)]
    struct Person {
        name: String,
    }
    bind! {
        struct People(people: ObservableList<PersonModel>);
        <gtk::ScrolledWindow>
            <gtk::ListView items={people}>|person| <gtk::Entry text<=>{person.name} /></gtk::ListView>
        </gtk::ScrolledWindow>
    }
    let people: Vec<_> =
        (0..1_000).map(|it| Person { name: it.to_string() }.into_model()).collect();
    let writes = Log::new();
    for person in &people {
        let writes = writes.clone();
        person.on_property_changed(move |_| writes.push(())).detach();
    }
    let binding = People::inflate(ObservableList::from(people.clone()));
    let screen = show_scrolled(binding.root());
    let before = all::<gtk::Entry>(binding.root());

    let adjustment = binding.root().vadjustment();
    adjustment.set_value(adjustment.upper());
    let after = all::<gtk::Entry>(binding.root());
    let last = after.last().unwrap();
    assert!(after.iter().rev().take(100).any(|entry| before.contains(entry)), "rows are reused");
    let texts: Vec<u32> =
        after.iter().rev().take(100).map(|it| it.text().parse().unwrap()).collect();
    assert_eq!(texts, (900..1_000).rev().collect::<Vec<_>>());
    screen.draw();
    assert_eq!(writes.len(), 0);

    last.insert_text("#", &mut 0);
    assert_eq!((people[999].name.get().as_str(), writes.len()), ("#999", 1));
}

#[gtk::test]
fn a_grid_view_takes_a_template_with_rows_of_several_kinds() {
    bind! {
        struct Tiles(numbers: Vec<u32>);
        <gtk::GridView items={numbers}>
            |number| if number % 2 == 0 { <gtk::Label /> } else { <gtk::Spinner /> }
        </gtk::GridView>
    }
    let binding = Tiles::inflate(vec![1, 2, 3]);
    let (grid, _screen) = (binding.root(), Screen::show(binding.root()));
    let kinds = || (all::<gtk::Label>(grid).len(), all::<gtk::Spinner>(grid).len());
    assert_eq!(kinds(), (1, 2));
    binding.set_numbers(vec![2, 4, 6, 7]);
    settle();
    assert_eq!(kinds(), (3, 1));
}

#[gtk::test]
fn a_view_that_is_alone_in_its_row_fills_it_and_several_keep_their_own_heights() {
    bind! {
        struct Lines(has_note: bool = false);
        <gtk::ListView items={["line"]}> |line|
            <gtk::Label label={line} />
            if has_note { <gtk::Image height_request=50 /> }
        </gtk::ListView>
    }
    let binding = Lines::inflate();
    let screen = Screen::show(binding.root());
    let label = all::<gtk::Label>(binding.root()).remove(0);
    let (natural, views) = (label.height(), label.parent().unwrap());
    views.parent().unwrap().set_height_request(36);
    for has_note in [false, true, false] {
        binding.set_has_note(has_note);
        screen.draw();
        assert!(views.height() > natural);
        assert_eq!(label.height(), if has_note { natural } else { views.height() });
    }
    assert!(!binding.root().compute_expand(gtk::Orientation::Vertical));
}

#[gtk::test]
fn a_list_that_outlives_its_binding_shows_no_wrong_item() {
    let (binding, screen) = show(1_000);
    binding.unbind();
    scroll(binding.root(), &screen, 0.9);
    assert_eq!(seen(&binding), [0_u32; 0]);
}

#[gtk::test]
fn a_list_and_its_rows_are_freed_with_the_binding() {
    let (binding, screen) = show(1_000);
    let widgets: Vec<_> = tree(binding.root()).iter().map(ObjectExt::downgrade).collect();
    let (numbers, model) = (binding.numbers(), binding.list.model().unwrap().downgrade());
    drop((screen, binding));
    numbers.push(1);
    settle();
    assert_eq!(widgets.iter().filter_map(|widget| widget.upgrade()).count(), 0);
    assert_eq!(model.upgrade(), None);
}

#[gtk::test]
fn a_list_that_is_emptied_and_filled_again_keeps_its_place() {
    let (binding, screen) = show(2000);
    scroll(binding.root(), &screen, 0.5);
    let before = seen(&binding);
    let refill = |items: Vec<u32>| {
        binding.numbers().clear();
        binding.numbers().extend(items);
        settle();
        screen.draw();
        seen(&binding)
    };
    assert_eq!(refill((0..2000).collect()), before);
    assert_eq!(refill((5000..5300).chain(0..2000).collect()), before);
    assert_eq!(refill((10_000..12_300).collect())[0], before[0] + 10_300);
}
