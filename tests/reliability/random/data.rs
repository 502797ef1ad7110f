//! The models, and values for them from sets so small that they often repeat.

use binding::prelude::*;
use fastrand::Rng;

#[derive(Bindable, Default)]
pub struct Item {
    pub id: i64,
    pub label: String,
    #[bindable(list)]
    pub parts: Vec<i64>,
}

#[derive(Clone, Default, PartialEq)]
pub struct Address {
    pub city: String,
}

impl Address {
    pub fn sign(&self) -> String {
        self.city.to_uppercase()
    }

    pub fn set_sign(&mut self, sign: &str) {
        self.city = sign.to_lowercase();
    }
}

#[derive(Clone, Default, PartialEq)]
pub enum Mode {
    #[default]
    Idle,
    Counting(i64),
    Showing {
        item: ItemModel,
    },
}

#[derive(Bindable, Default)]
pub struct Shop {
    pub name: String,
    pub count: i64,
    pub limit: i64,
    pub is_open: bool,
    pub address: Address,
    pub mode: Mode,
    pub favourite: Option<ItemModel>,
    pub plain: Vec<i64>,
    pub note: ObservableField<String>,
    #[bindable(list)]
    pub items: Vec<ItemModel>,
    #[bindable(list)]
    pub numbers: Vec<i64>,
    #[bindable(map)]
    pub stock: std::collections::BTreeMap<i64, i64>,
}

impl ShopModel {
    pub fn spare(&self) -> i64 {
        7 - self.limit.get()
    }

    /// Rounds down, so the view does not always keep what was typed.
    pub fn set_spare(&self, spare: i64) {
        self.limit.set(7 - spare / 2 * 2);
    }

    /// Reads other things, and another number of them, as the count changes.
    pub fn summary(&self) -> String {
        match self.count.get().rem_euclid(4) {
            0 => String::new(),
            1 => self.name.get(),
            2 => format!("{}{}{}", self.limit, self.name, self.limit),
            _ => self.items.iter().map(|item| item.label.get()).collect(),
        }
    }
}

/// Each screen has its own, so that a fresh one shares no cache with the one under test.
#[derive(Clone)]
pub struct Derived {
    pub parity: LiveData<i64>,
    pub diamond: LiveData<i64>,
    pub summary: LiveData<String>,
    pub switched: LiveData<String>,
    pub shown: LiveList<ItemModel>,
}

impl Derived {
    pub fn of(shop: &ShopModel) -> Self {
        let count = shop.count.live_data();
        let (parity, half) = (count.map(|count| count % 2), count.map(|count| count / 2));
        let [a, b, c] = [(); 3].map(|()| shop.clone());
        let summary = LiveData::computed(move || a.summary());
        let diamond = parity.combine(&half, move |parity, half| parity + half + b.limit.get() / 3);
        let choices = [summary.clone(), shop.name.live_data()];
        let switched = parity.switch_map(move |parity| choices[usize::from(*parity == 0)].clone());
        let shown = shop.items.filtered(move |item| item.id.get() % 3 != c.limit.get() % 4);
        let shown = shown.sorted_by_key(|item| item.label.get());
        Self { parity, diamond, summary, switched, shown }
    }
}

pub fn number(random: &mut Rng) -> i64 {
    random.i64(0..8)
}

pub fn numbers(random: &mut Rng) -> Vec<i64> {
    (0..random.u8(..5)).map(|_| number(random)).collect()
}

pub fn word(random: &mut Rng) -> String {
    (0..random.u8(..3)).map(|_| random.char('a'..='c')).collect()
}

pub fn item(random: &mut Rng) -> ItemModel {
    Item { id: number(random), label: word(random), parts: numbers(random) }.into_model()
}

pub fn shop(random: &mut Rng) -> Shop {
    Shop {
        name: word(random),
        count: number(random),
        limit: number(random),
        is_open: random.bool(),
        plain: numbers(random),
        items: (0..random.u8(..5)).map(|_| item(random)).collect(),
        numbers: numbers(random),
        stock: numbers(random).into_iter().zip(0..).collect(),
        ..Shop::default()
    }
}
