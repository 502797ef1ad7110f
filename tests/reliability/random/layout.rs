//! One screen with every construct.

use binding::prelude::*;

use super::components::Components;
use super::data::{Derived, ItemModel, Mode, ShopModel};
use crate::recording::Widget;
use crate::support::List;

// A view's number tells the test what a user can do with it.
pub const TAKES_WORDS: i64 = -1;
pub const TAKES_DIGITS: i64 = -2;
pub const TAKES_CLICKS: i64 = -3;

#[binding_adapter]
fn checked(view: &Widget, checked: bool) {
    view.set_number(checked.into());
}

#[inverse_binding_adapter(watch = |view, changed| view.on_change(move || changed.notify()))]
fn get_checked(view: &Widget) -> bool {
    view.number() != 0
}

#[binding_adapter]
fn pair(view: &Widget, first: i64, second: Option<i64>) {
    view.set_text(&format!("{first} {second:?}"));
}

/// Shows the right number only if it is always told the true previous one.
#[binding_adapter]
fn tally(view: &Widget, #[previous] old: Option<i64>, new: i64) {
    view.set_number(view.number() - old.unwrap_or(0) + new);
}

struct Length(usize);

#[binding_conversion]
fn length_as_number(length: Length) -> i64 {
    length.0 as i64
}

bind! {
    pub struct Field(value: String, mark: i64 = 0);
    <Widget text={format!("{value}{mark}")}>
        <Widget number={TAKES_WORDS} text<=>{value} />
    </Widget>
}

bind! {
    pub struct Parts(item: ItemModel, parity: LiveData<i64>);
    <merge>
        <Widget text={item.id} number={parity} />
        for part in item.parts { if part % 2 == parity { <Widget text={part} /> } }
    </merge>
}

/// Has more slots than one page holds.
macro_rules! wide {
    ($($n:literal)*) => {
        bind! {
            pub struct Wide(count: i64, diamond: LiveData<i64>);
            <Widget>
                $(<Widget number={count + $n} flag=true size(1, 2) text={diamond} />)*
                if count > 3 { <Widget text={diamond} /> }
            </Widget>
        }
    };
}

wide!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16);

bind! {
    pub struct Screen(shop: ShopModel, derived: Derived, query: String = "", chosen: Option<ItemModel> = None);
    <Widget text={format!("{} {query} {}", shop.name, chosen?.label ?? "nothing")}>
        <Widget id=name number={TAKES_WORDS} text<=>{shop.name} />
        <Widget id=count number={TAKES_DIGITS} text<=>{shop.count} />
        <Widget id=dial number<=>{shop.count} limit={shop.limit + 2} />
        <Widget id=closed checked<=>{!shop.is_open} />
        <Widget number={TAKES_WORDS} text<=>{query} />
        <Widget number={TAKES_WORDS} text<=>{shop.note} />
        <Widget number={TAKES_WORDS} text<=>{shop.address.city} />
        <Widget number={TAKES_WORDS} text<=>{shop.favourite?.label} />
        <Widget number={TAKES_DIGITS} text<=>{shop.numbers[shop.count]} />
        <Widget number={TAKES_DIGITS} text<=>{shop.plain[1]} />
        <Widget number={TAKES_DIGITS} text<=>{shop.stock[shop.limit]} />
        <Widget number={TAKES_DIGITS}
            text<=>{shop.limit with Converter::new(|limit| 7 - limit, |shown| Ok(7 - shown))} />

        <Widget text={count.text_error ?? name.text} number={Length(name.text.len())} />
        <Widget new={Widget::default()} text={once TAKES_WORDS} tally={shop.count} />
        <Widget pair({shop.stock[3]}, {shop.numbers.first()}) number={derived.diamond} />
        <Widget text={shop.summary()} number={derived.parity + derived.diamond} />
        <Widget text={derived.switched} />
        <Widget number={TAKES_CLICKS} on_click={|| shop.count.set((shop.count.get() + 1) % 8)} />

        if derived.parity == 0 {
            <Widget text={derived.summary} />
            if shop.limit > 3 { <include Wide count={shop.limit} diamond={derived.diamond} /> }
        } else if let Some(item) = shop.favourite && item.id > 1 {
            <include Parts item={item} parity={derived.parity} />
        } else {
            // It would divide by zero if it ran against the state that removes it.
            <Widget text={10 / (shop.count % 2)} />
        }
        match shop.mode {
            Mode::Idle => {}
            Mode::Counting(to) if to > shop.count => {
                for step in shop.count..to { <Widget text={step} /> }
            }
            Mode::Counting(to) => <Widget text={to} />,
            Mode::Showing { item } => <include Field value<=>{item.label} />,
        }
        for item in shop.items, key = item.id {
            <Widget number={TAKES_CLICKS} on_click={|| _ = shop.items.remove_item(&item)}>
                <Widget number={TAKES_WORDS} text<=>{item.label} />
                <include Parts item={item} parity={derived.parity} />
            </Widget>
        }
        for item in derived.shown { <Widget text={item.label} number={derived.diamond} /> }
        for (at, number) in shop.numbers.iter().enumerate(), key = number {
            <Widget pair({at as i64}) number={number} />
        }
        for number in &shop.plain { <Widget text={number} /> }
        for (key, value) in shop.stock { <Widget text={key} number={value} /> }

        <include Components shop={shop} parity={derived.parity} />
        <include Field id=field value<=>{shop.name} mark={derived.diamond} />
        <stub Field id=late when={shop.count == 7} value<=>{query} mark={shop.limit} />
        <Widget text={late.get().is_some()} />
        <List id=list items={derived.shown} selected<=>{chosen}> |item|
            <Widget number={TAKES_WORDS} text<=>{item.label} />
            if item.id > shop.count { <Widget text={derived.summary} /> }
            <include Parts item={item} parity={derived.parity} />
        </List>
    </Widget>
}
