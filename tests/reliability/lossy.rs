//! Through converters that lose information, and with entries that change, views show the model.

use binding::__private::check_invariants;
use binding::prelude::*;
use binding::{among, choice};
use binding_views::prelude::*;
use fastrand::Rng;

use crate::support::setting;

#[derive(Bindable, Default)]
struct Order {
    size: u8,
    #[bindable(list)]
    sizes: Vec<u8>,
    step: u8,
}

/// Its way back forgets whether the box is ticked.
fn careless(wanted: u8) -> Converter<u8, bool> {
    Converter::new(move |size| *size == wanted, move |_| Ok(wanted))
}

/// Both ways lose: several sizes share a class, and the last class cannot be chosen.
fn class(step: u8) -> Converter<u8, Option<usize>> {
    Converter::new(
        move |size| Some(usize::from(size / step).min(3)),
        move |class| Ok(u8::try_from(class.unwrap_or(0).min(2))? * step),
    )
}

/// Its way back panics on a position that the list does not have.
fn indexing(sizes: ObservableList<u8>) -> Converter<u8, Option<usize>> {
    let same = sizes.clone();
    Converter::new(move |size| sizes.position(size), move |at| Ok(same.to_vec()[at.unwrap()]))
}

fn rounded(step: u8) -> Converter<u8, u8> {
    Converter::new(move |size| size / step * step, move |typed| Ok(typed / step * step))
}

bind! {
    struct Tick(is_on: bool);
    <CheckBox checked<=>{is_on} />
}

bind! {
    struct Form(order: OrderModel);

    <Column>
        <CheckBox id=one checked<=>{order.size with choice(1)} />
        <CheckBox id=two checked<=>{order.size with careless(2)} />
        <include Tick id=three is_on<=>{order.size with careless(3)} />
        <Dropdown id=listed entries={order.sizes} selected<=>{order.size with among(order.sizes)} />
        <Dropdown id=indexed entries={order.sizes} selected<=>{order.size with indexing(order.sizes)} />
        <Dropdown id=classed entries={0..4} selected<=>{order.size with class(order.step)} />
        <EditText id=field text<=>{order.size with rounded(order.step)} />
    </Column>
}

fn order(random: &mut Rng) -> OrderModel {
    let sizes = (0..random.usize(..5)).map(|_| random.u8(..8)).collect();
    Order { size: random.u8(..8), sizes, step: random.u8(1..4) }.into_model()
}

/// Changes a model or a view. It gives what was typed, if that is what happened.
fn act(random: &mut Rng, form: &Form) -> Option<u8> {
    let (model, number) = (form.order(), random.u8(..8));
    let position = usize::from(number);
    match random.u8(..13) {
        0 => model.size.set(number),
        1 => model.step.set(number % 3 + 1),
        2 => model.sizes.insert(position.min(model.sizes.len()), random.u8(..8)),
        3 => model.sizes.retain(|_| random.bool()),
        4 => model.sizes.reverse(),
        5 => form.set_order(order(random)),
        6 => form.one.perform_click(),
        7 => form.two.perform_click(),
        8 => form.three.root().perform_click(),
        9 => form.listed.perform_edit(Some(position)),
        10 if position < model.sizes.len() => form.indexed.perform_edit(Some(position)),
        11 => form.classed.perform_edit(Some(position % 4)),
        _ => {
            form.field.perform_edit(&format!("0{number}"));
            return Some(number);
        }
    }
    None
}

#[test]
fn after_any_edits_and_writes_every_view_shows_the_models_value() {
    let (first, steps) = (setting("BINDING_SEED", 0), setting("BINDING_STEPS", 20_000));
    for seed in (first..).take(steps as usize / 100) {
        let mut random = Rng::with_seed(seed);
        let form = Form::inflate(order(&mut random));
        let mut typed = None;
        for step in 0..100 {
            typed = act(&mut random, &form).or(typed);
            if random.u8(..3) == 0 {
                continue;
            }
            binding::frame::run();
            check_invariants();

            let (model, context) = (form.order(), format!("BINDING_SEED={seed}, step {step}"));
            let (size, unit) = (model.size.get(), model.step.get());
            let ticks = [form.one.checked(), form.two.checked(), form.three.root().checked()];
            assert_eq!(ticks, [1, 2, 3].map(|wanted| size == wanted), "{context}");
            let selections = [form.listed.selected(), form.indexed.selected()];
            assert_eq!(selections, [model.sizes.position(&size); 2], "{context}");
            assert_eq!(form.classed.selected(), class(unit).to_view(&size), "{context}");
            assert!(!form.has_refused_edits() && !binding::frame::is_pending(), "{context}");

            // The field may keep the user's own spelling, but only of the value that the model has.
            let text = form.field.text();
            let is_own = typed.is_some_and(|typed| text == format!("0{typed}") && typed >= size);
            assert!(is_own || text == (size / unit * unit).to_string(), "{context}: {text}");
        }
    }
}
