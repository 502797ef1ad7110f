//! What a program does to its models.

use binding::prelude::*;
use fastrand::Rng;

use super::data::{self, Mode, ShopModel, item, number, numbers, word};

pub fn write(shop: &ShopModel, random: &mut Rng) {
    let known = shop.items.get(random.usize(..4));
    match random.u8(..22) {
        0 => shop.name.set(word(random)),
        1..=3 => shop.count.set(number(random)),
        4 | 5 => shop.limit.set(number(random)),
        6 => shop.is_open.update(|is_open| *is_open ^= true),
        7 => shop.address.update(|address| address.city = word(random)),
        8 => shop.mode.set(match known {
            _ if random.bool() => Mode::Counting(number(random)),
            Some(item) => Mode::Showing { item },
            None => Mode::Idle,
        }),
        9 => shop.favourite.set(known),
        10 => shop.plain.set(numbers(random)),
        11 if random.bool() => shop.note.set(ObservableField::new(word(random))),
        11 => shop.note.get().set(word(random)),
        12 | 13 => change_list(&shop.items, random, item, |item| item.id.get()),
        14 => change_list(&shop.numbers, random, number, |number| *number),
        15 | 16 => change_map(&shop.stock, random),
        17 if random.bool() => shop.notify_change(),
        17 => shop.assign(data::shop(random)),
        kind => match (kind, known) {
            (_, None) => shop.items.push(item(random)),
            (18, Some(item)) => item.id.set(number(random)),
            (19, Some(item)) => change_list(&item.parts, random, number, |number| *number),
            (_, Some(item)) => item.label.set(word(random)),
        },
    }
}

fn change_list<T: Clone + PartialEq>(
    list: &ObservableList<T>,
    random: &mut Rng,
    new: fn(&mut Rng) -> T,
    rank: fn(&T) -> i64,
) {
    let len = list.len();
    let (a, b) = (random.usize(..len.max(1)), random.usize(..len.max(1)));
    match random.u8(..14) {
        _ if len == 0 => list.extend([new(random), new(random)]),
        _ if len > 7 => list.truncate(a),
        0 | 1 => list.push(new(random)),
        2 | 3 => list.insert(a, new(random)),
        4 => drop(list.set(a, new(random))),
        5 => drop(list.remove(a)),
        6 => drop(list.drain(a.min(b)..a.max(b))),
        7 => list.swap(a, b),
        8 => list.move_item(a, b),
        9 => list.retain(|item| rank(item) % 3 != 0),
        10 => list.sort_by_key(rank),
        11 => list.reverse(),
        12 => list.clear(),
        _ => {
            let mut items = list.to_vec();
            items[a] = new(random);
            items.rotate_left(b);
            list.replace(items);
        }
    }
}

fn change_map(map: &ObservableMap<i64, i64>, random: &mut Rng) {
    let (key, value) = (number(random), number(random));
    match random.u8(..9) {
        0..=3 => _ = map.insert(key, value),
        4 => _ = map.update(&key, |old| *old = value),
        5 => _ = map.remove(&key),
        6 => map.retain(|_, old| *old != value),
        7 => map.replace(numbers(random).into_iter().zip(value..)),
        _ => map.clear(),
    }
}
