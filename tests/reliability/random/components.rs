//! The part of the screen that has children, `let`, guests, and the places that only they reach.

use std::rc::Rc;

use binding::prelude::*;

use super::data::{Mode, ShopModel};
use super::layout::{Field, TAKES_CLICKS, TAKES_DIGITS, TAKES_WORDS};
use crate::recording::Widget;

bind! {
    /// Shows its children in one of two parents, or not at all.
    struct Card(place: i64);
    <Widget>
        match place % 3 {
            0 => { <Widget text="first" /> <children /> }
            1 => <Widget text="inner"> <children /> </Widget>,
            _ => {}
        }
        <children footer> <Widget text={place} /> </children>
    </Widget>
}

bind! {
    /// Passes some of its children on, and puts the others into its caller's parent.
    struct Dialog(place: i64);
    <merge>
        <include Card place={place}> <children /> <fill footer> <children actions /> </fill> </include>
        if place > 2 { <children extra /> }
    </merge>
}

bind! {
    struct Named(shop: ShopModel);
    <Widget number={TAKES_WORDS} text<=>{shop.name} />
}

bind! {
    struct Numbers(shop: ShopModel);
    <merge> for number in shop.numbers { <Widget number={TAKES_DIGITS} text<=>{number} /> } </merge>
}

bind! {
    struct Either(shop: ShopModel);
    if shop.is_open { <Widget text={shop.count} /> } else { <include Named shop={shop} /> }
}

/// Bindings that come and go, and are updated by themselves while no layout shows them.
fn guests(shop: &ShopModel) -> Vec<Rc<dyn Binding>> {
    vec![
        Rc::new(Named::inflate(shop.clone())),
        Rc::new(Numbers::inflate(shop.clone())),
        Rc::new(Either::inflate(shop.clone())),
    ]
}

bind! {
    pub struct Components(shop: ShopModel, parity: LiveData<i64>);
    <Widget>
        let sum = shop.count + shop.limit;
        let (half, rest) = (sum / 2, sum % 2 + parity);
        let [ours, theirs] = [guests(&shop), guests(&shop)];

        <include Card place={sum} root.text={half}>
            <Widget number={TAKES_WORDS} text<=>{shop.name} />
            // It would divide by zero if it ran against the state that removes it.
            if rest > 0 { <Widget text={10 / rest} /> }
            <include {ours.get(half as usize % 4).cloned()} />
            for number in &shop.plain { <Widget number={TAKES_DIGITS} text<=>{number} /> }
        </include>
        if shop.is_open {
            <include Dialog place={shop.limit}>
                for (at, number) in shop.numbers.iter().enumerate(), key = number {
                    let shifted = number + at as i64 + rest;
                    <Widget number={TAKES_CLICKS} text={shifted} on_click={|| number = shifted % 8} />
                }
                <fill actions> <include Dialog place={half}> <Widget text={sum} /> </include> </fill>
                <fill extra> <include {theirs.get(shop.count as usize % 4).cloned()} /> </fill>
            </include>
        }
        for item in shop.items, key = item.id {
            <include Card place={item.id + rest}>
                for part in item.parts { <Widget number={TAKES_DIGITS} text<=>{part} /> }
            </include>
        }
        for (_, value) in shop.stock { <Widget number={TAKES_DIGITS} text<=>{value} /> }
        match shop.mode {
            Mode::Counting(to) => <Widget number={TAKES_DIGITS} text<=>{to} />,
            Mode::Showing { item } => <include Field value<=>{item.label} mark={half} />,
            Mode::Idle => <Widget text={if sum > 7 { shop.name } else { sum }} />,
        }
        <Widget number={TAKES_DIGITS} text<=>{shop.spare()} />
        <Widget number={TAKES_WORDS} text<=>{shop.address.sign()} />
        <Widget number={TAKES_CLICKS} text={shop.numbers.starts_with(&[1])}
            on_click={|| { shop.limit = sum % 8; shop.address.city = shop.favourite?.label ?? "a" }} />
    </Widget>
}
