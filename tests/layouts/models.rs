use std::cell::{Cell, RefCell};
use std::rc::Rc;

use binding::prelude::*;

use crate::recording::{NO_CALLS, Widget, frame};

#[derive(Bindable, Clone, Debug, Default, PartialEq)]
struct User {
    name: String,
    age: u32,
    score: f64,
}

#[derive(Bindable, Default)]
#[bindable(model = Shop)]
struct ShopData {
    name: String,
    #[bindable(always)]
    opaque: Opaque,
    #[bindable(skip)]
    visits: Cell<u32>,
}

#[derive(Default)]
struct Opaque;

#[derive(Bindable)]
struct Pair<T, const N: usize>
where
    T: Copy,
{
    items: [T; N],
}

fn heard(user: &UserModel) -> (Rc<RefCell<Vec<PropertyId>>>, Subscription) {
    let ids = Rc::new(RefCell::new(Vec::new()));
    let log = ids.clone();
    (ids, user.on_property_changed(move |id| log.borrow_mut().push(id)))
}

#[test]
fn a_listener_hears_each_change_before_the_write_returns() {
    let user = UserModel::default();
    let (ids, subscription) = heard(&user);
    user.age.set(1);
    user.notify_property_changed(User::BR.name);
    user.notify_change();
    assert_eq!(ids.take(), [User::BR.age, User::BR.name, PropertyId::ALL]);

    drop(subscription);
    user.age.set(2);
    assert_eq!(ids.take(), []);
}

#[test]
fn a_name_has_one_id_everywhere_and_the_wildcard_is_none_of_them() {
    assert_eq!(User::BR.name, ShopData::BR.name);
    assert_eq!(
        User::PROPERTIES.iter().map(|id| id.name()).collect::<Vec<_>>(),
        ["name", "age", "score"]
    );
    assert!(!User::PROPERTIES.contains(&PropertyId::ALL));
    assert_ne!(PropertyId::named(PropertyId::ALL.name()), PropertyId::ALL);
    assert_eq!(ShopData::PROPERTIES, [ShopData::BR.name, ShopData::BR.opaque]);
}

#[test]
fn a_subscription_that_ends_during_a_round_misses_that_round() {
    let user = UserModel::default();
    let later = Rc::new(RefCell::new(None));
    let _first = user.on_property_changed({
        let later = later.clone();
        move |_| drop(later.take())
    });
    let (ids, second) = heard(&user);
    later.replace(Some(second));
    user.age.set(1);
    assert_eq!(ids.take(), []);
}

#[test]
fn an_equal_value_is_silent_and_nan_is_not() {
    let user = User { name: "Ada".into(), age: 1, score: f64::NAN }.into_model();
    let (ids, _subscription) = heard(&user);
    user.name.set("Ada".to_owned());
    user.age.set(1);
    user.score.set(f64::NAN);
    assert_eq!(ids.take(), [User::BR.score]);
}

#[test]
fn assign_notifies_what_differs_once_all_of_it_is_written() {
    let user = UserModel::default();
    let seen = Rc::new(RefCell::new(Vec::new()));
    let _subscription = user.on_property_changed({
        let (seen, user) = (seen.clone(), user.clone());
        move |id| seen.borrow_mut().push((id, user.snapshot()))
    });
    let new = User { name: "Ada".into(), age: 0, score: 2.0 };
    user.assign(new.clone());
    assert_eq!(seen.take(), [(User::BR.name, new.clone()), (User::BR.score, new)]);
}

#[test]
fn handles_are_equal_by_identity() {
    let user = UserModel::default();
    assert_eq!(user, user.clone());
    assert_ne!(user, UserModel::default());
}

#[test]
fn an_always_field_notifies_without_comparing() {
    let shop = Shop::default();
    let count = Rc::new(Cell::new(0));
    let _subscription = shop.on_property_changed({
        let count = count.clone();
        move |_| count.update(|count| count + 1)
    });
    shop.opaque.set(Opaque);
    shop.opaque.set(Opaque);
    shop.visits.set(1);
    assert_eq!(count.get(), 2);
}

#[test]
fn a_generic_struct_derives() {
    let pair = Pair { items: [1, 2] }.into_model();
    pair.items.update(|items| items.swap(0, 1));
    assert_eq!(pair.snapshot().items, [2, 1]);
}

impl UserModel {
    fn is_adult(&self) -> bool {
        self.age.get() >= 18
    }

    fn title(&self) -> String {
        if self.is_adult() { format!("Dr {}", self.name) } else { "child".into() }
    }
}

bind! {
    struct Title(user: UserModel);
    <Widget text={user.title()} />
}

#[test]
fn a_method_is_followed_through_all_that_it_reads_and_no_more() {
    let user = UserModel::default();
    let _binding = Title::inflate(user.clone());
    user.name.set("Ada".into());
    assert_eq!(frame(), NO_CALLS);
    user.age.set(30);
    assert_eq!(frame(), ["text Dr Ada"]);
    user.name.set("Eve".into());
    assert_eq!(frame(), ["text Dr Eve"]);
    user.age.set(3);
    assert_eq!(frame(), ["text child"]);
    user.name.set("Kim".into());
    assert_eq!(frame(), NO_CALLS);
}

#[test]
fn notifying_everything_updates_what_is_no_property() {
    bind! {
        struct Visits(shop: Shop);
        <Widget number={shop.visits.get()} />
    }
    let shop = Shop::default();
    let _binding = Visits::inflate(shop.clone());
    shop.visits.set(4);
    assert_eq!(frame(), NO_CALLS);
    shop.notify_change();
    assert_eq!(frame(), ["number 4"]);
}

#[test]
#[should_panic(expected = "was used inside its own `update`")]
fn a_read_inside_an_update_names_the_mistake() {
    let field = ObservableField::new(1);
    field.update(|value| *value += field.get());
}

#[test]
fn debug_shows_the_fields_that_it_can_and_survives_a_cycle() {
    #[derive(Bindable, Default)]
    struct Link {
        id: u8,
        next: Option<LinkModel>,
    }
    let link = LinkModel::default();
    link.next.set(Some(link.clone()));
    assert_eq!(format!("{link:?}"), "LinkModel { id: 0, next: Some(LinkModel { .. }) }");
    link.next.set(None);
    assert_eq!(
        format!("{:?}", Shop::default()),
        r#"Shop { name: "", visits: Cell { value: 0 }, .. }"#
    );
}

#[test]
fn debug_shows_a_model_in_full_each_time_that_it_is_not_within_itself() {
    #[derive(Bindable, Default)]
    struct Leaf {
        id: u8,
    }
    let leaf = LeafModel::default();
    assert_eq!(format!("{:?}", [&leaf, &leaf]), "[LeafModel { id: 0 }, LeafModel { id: 0 }]");
}
