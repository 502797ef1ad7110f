//! Listeners that write.

use std::collections::HashMap;

use binding::prelude::*;
use binding_views::prelude::*;

use crate::recording::{NO_CALLS, Widget, calls, frame, record};

#[derive(Clone, Default, PartialEq)]
struct Spot {
    x: i64,
    y: i64,
}

#[derive(Bindable, Default)]
struct Shop {
    #[bindable(range = 0..=3)]
    count: i64,
    name: String,
    nickname: Option<String>,
    spot: Spot,
    partner: Option<ShopModel>,
    stock: HashMap<String, i64>,
    #[bindable(list)]
    sizes: Vec<i64>,
}

/// Gives a binding, after one click on a view that has the listener.
macro_rules! clicked {
    (|$shop:ident, $count:ident, $spot:ident| $($listener:tt)*) => {{
        bind! {
            struct Panel($shop: ShopModel, $count: i64 = 1, $spot: Spot = Spot::default());
            <Widget number={$count + $spot.x + $shop.count} on_click={$($listener)*} />
        }
        let binding = Panel::inflate(Shop { name: "a".into(), sizes: vec![5], ..Shop::default() }.into_model());
        calls();
        binding.root().click();
        binding
    }};
}

#[test]
fn a_listener_writes_a_variable_a_property_and_what_is_within_them() {
    let binding = clicked!(|shop, count, spot| || {
        count += 1;
        spot.x = 10;
        shop.count += 100;
        shop.spot.y -= 2;
        shop.sizes[0] *= 2;
        shop.stock["nails"] = 3;
    });
    assert_eq!(frame(), ["number 112"]);
    let shop = binding.shop();
    assert_eq!(
        (shop.spot.get().y, shop.sizes.get(0), shop.stock.get()["nails"]),
        (-2, Some(10), 3)
    );
}

#[test]
fn the_right_side_reads_and_converts_as_an_attributes_value_does() {
    let shop = clicked!(|shop, count, spot| || {
        shop.count = shop.count + shop.sizes[0] + shop.sizes[9] + count;
        shop.name = shop.partner?.name ?? "none";
        shop.name += &shop.name;
        shop.nickname = if count > 0 { shop.count } else { "low" };
    })
    .shop();
    assert_eq!((shop.name.get(), shop.nickname.get()), ("nonenone".into(), Some("6".into())));
}

#[test]
fn a_write_to_a_missing_place_or_of_an_equal_value_does_nothing() {
    let _binding = clicked!(|shop, count, spot| || {
        shop.partner?.count += 1;
        shop.sizes[3] = 1;
        count = 1;
    });
    assert_eq!(frame(), NO_CALLS);
}

#[test]
fn the_plain_rust_after_a_write_sees_it() {
    let _binding = clicked!(|shop, count, spot| || {
        count += 1;
        record(format!("{count}"));
        while spot.x < count {
            spot.x += 1;
        }
        for size in &shop.sizes {
            shop.count = size + spot.x;
        }
        if shop.count.get() == 7 && spot.x == 2 {
            record("seen");
        }
    });
    assert_eq!(calls(), ["2", "seen"]);
}

#[test]
fn a_listeners_own_names_stay_plain_rust() {
    let binding = clicked!(|shop, count, spot| || {
        let mut total = 0;
        total += count;
        {
            let mut count = 10;
            count += total;
            spot.x = count;
        }
        [5].iter().copied().for_each(|mut count| (count += 1, spot.y = count).1);
        count += total;
    });
    assert_eq!((binding.count(), binding.spot().x, binding.spot().y), (2, 11, 6));
}

#[test]
fn a_closure_that_outlives_the_listener_writes_until_the_binding_ends() {
    thread_local!(static LATER: Widget = Widget::default());
    let binding = clicked!(|shop, count, spot| || {
        LATER.with(|later| later.on_click(move || shop.count += 1)).detach();
        count = 5;
    });
    let shop = binding.shop();
    LATER.with(Widget::click);
    assert_eq!(binding.count(), 5);
    drop(binding);
    LATER.with(Widget::click);
    assert_eq!(shop.count.get(), 1);
}

#[test]
fn the_right_side_may_use_the_listeners_argument_and_another_views_attribute() {
    bind! {
        struct Copying(typed: String = "", copied: String = "");
        <Column>
            <EditText id=field on_edit={|text| typed = text} />
            <Button id=copy on_click={|| copied = field.text} />
        </Column>
    }
    let binding = Copying::inflate();
    binding.field.perform_edit("abc");
    binding.copy.perform_click();
    assert_eq!([binding.typed(), binding.copied()], ["abc", "abc"]);
}
