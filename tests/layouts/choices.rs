//! `choice`, `among`, and other converters that lose information.

use binding::prelude::*;
use binding::{among, choice};
use binding_views::prelude::*;

use crate::recording::frame;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Size {
    Small,
    Large,
}

/// Its way back gives `wanted` for a clear box too.
fn careless(wanted: Size) -> Converter<Size, bool> {
    Converter::new(move |size| *size == wanted, move |_| Ok(wanted))
}

#[test]
fn the_models_box_is_ticked_whatever_the_way_back_says() {
    bind! {
        struct Boxes(size: Size = Size::Large);
        <Column>
            <CheckBox id=small checked<=>{size with careless(Size::Small)} />
            <CheckBox id=large checked<=>{size with careless(Size::Large)} />
        </Column>
    }
    let binding = Boxes::inflate();
    let ticks = || (frame(), [binding.small.checked(), binding.large.checked()]).1;
    assert_eq!(ticks(), [false, true]);
    binding.set_size(Size::Small);
    assert_eq!(ticks(), [true, false]);
    binding.small.perform_click();
    assert_eq!(ticks(), [true, false]);
    binding.large.perform_click();
    assert_eq!(ticks(), [false, true]);
}

#[test]
fn clearing_a_choice_is_neither_an_edit_nor_an_error() {
    bind! {
        struct Boxes(size: Size = Size::Small);
        <Column>
            <CheckBox id=small checked<=>{size with choice(Size::Small)} />
            <CheckBox id=large checked<=>{size with choice(Size::Large)} />
        </Column>
    }
    let binding = Boxes::inflate();
    binding.large.perform_click();
    binding.small.perform_click();
    binding.large.perform_click();
    frame();
    assert_eq!((binding.size(), binding.has_refused_edits()), (Size::Large, false));
    assert_eq!([binding.small.checked(), binding.large.checked()], [false, true]);
}

#[test]
fn the_same_entry_stays_chosen_as_the_list_changes() {
    bind! {
        struct Picker(all: ObservableList<u32>, chosen: u32 = 40_u32);
        <Dropdown entries={all} selected<=>{chosen with among(all)} />
    }
    let binding = Picker::inflate(vec![10, 20, 30, 40].into());
    let state = || (frame(), (binding.chosen(), binding.root().selected())).1;
    binding.all().remove(0);
    assert_eq!(state(), (40, Some(2)));
    binding.all().pop();
    assert_eq!(state(), (40, None));
    binding.all().insert(0, 40);
    assert_eq!(state(), (40, Some(0)));

    binding.all().truncate(1);
    binding.root().perform_edit(Some(2));
    assert_eq!((state(), binding.has_refused_edits()), ((40, Some(0)), false));
}

#[test]
fn a_way_back_never_gets_a_position_that_the_user_did_not_choose() {
    fn indexing(all: Vec<u32>) -> Converter<u32, Option<usize>> {
        let same = all.clone();
        Converter::new(
            move |value| all.iter().position(|other| other == value),
            move |index| Ok(same[index.unwrap()]),
        )
    }
    bind! {
        struct Picker(all: ObservableList<u32>, chosen: u32 = 10_u32);
        <Dropdown entries={all} selected<=>{chosen with indexing(all.to_vec())} />
    }
    let binding = Picker::inflate(vec![10, 20, 30, 40].into());
    binding.root().perform_edit(Some(3));
    binding.all().remove(0);
    frame();
    assert_eq!((binding.chosen(), binding.root().selected()), (40, Some(2)));
}

#[test]
fn among_takes_any_usual_list_for_any_fitting_place() {
    const ALL: [Size; 2] = [Size::Small, Size::Large];
    bind! {
        struct Pickers(
            sizes: Vec<Size> = ALL,
            size: Size = Size::Large,
            maybe: Option<Size> = None,
            word: String = "b",
            month: u32 = 2_u32,
        );
        <Column>
            <Dropdown id=array entries={["S", "L"]} selected<=>{size with among(ALL)} />
            <Dropdown id=slice entries={["S", "L"]} selected<=>{size with among(&ALL[..])} />
            <Dropdown id=borrowed entries={["S", "L"]} selected<=>{size with among(&sizes)} />
            <Dropdown id=optional entries={["S", "L"]} selected<=>{maybe with among(sizes)} />
            <Dropdown id=text entries={["a", "b"]} selected<=>{word with among(["a", "b"])} />
            <Dropdown id=range entries={1..=12} selected<=>{month with among(1..=12)} />
        </Column>
    }
    let binding = Pickers::inflate();
    for view in [&binding.array, &binding.slice, &binding.borrowed, &binding.text, &binding.range] {
        assert_eq!(view.selected(), Some(1));
        view.perform_edit(Some(0));
    }
    assert_eq!((binding.size(), binding.word(), binding.month()), (Size::Small, "a".into(), 1));

    binding.optional.perform_edit(Some(1));
    assert_eq!(binding.maybe(), Some(Size::Large));
    binding.optional.perform_edit(None);
    binding.array.perform_edit(None);
    assert_eq!((binding.maybe(), binding.has_refused_edits()), (None, true));
}

#[test]
fn text_that_the_layout_set_follows_a_converter_that_shows_it_otherwise() {
    fn fixed(decimals: usize) -> Converter<f64, String> {
        Converter::new(
            move |value| format!("{value:.decimals$}"),
            |text: &String| Ok(text.parse()?),
        )
    }
    bind! {
        struct Price(price: f64 = 1.5, decimals: usize = 1);
        <EditText text<=>{price with fixed(decimals)} />
    }
    let binding = Price::inflate();
    binding.set_decimals(2);
    frame();
    assert_eq!(binding.root().text(), "1.50");

    binding.root().perform_edit("2.001");
    frame();
    assert_eq!(binding.root().text(), "2.001");
    binding.set_price(2.002);
    frame();
    assert_eq!(binding.root().text(), "2.00");
}
