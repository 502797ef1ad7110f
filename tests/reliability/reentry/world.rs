//! A screen with a trap in each place that calls the user's code, and a witness with none.

use std::cell::RefCell;
use std::collections::BTreeMap;

use binding::prelude::*;
use binding::toolkit::RecycledRow;
use binding::{Observer, frame};

use crate::recording::Widget;
use crate::support::{Fuse, List, outline, spring, started, through};

#[derive(Bindable, Default)]
pub struct Store {
    pub count: i64,
    pub other: i64,
    #[bindable(list)]
    pub list: Vec<i64>,
    #[bindable(map)]
    pub map: BTreeMap<i64, i64>,
}

#[binding_adapter]
fn trapped(view: &Widget, place: &'static str, number: i64) {
    view.set_number(through(place, number));
}

bind! {
    pub struct Card(number: i64, place: &'static str);
    <Widget trapped({place}, {number}) />
}

bind! {
    pub struct Screen(store: StoreModel, double: LiveData<i64>, fuse: Fuse = Fuse("variable drop", 0));
    <Widget text={through("expression", store.count)} trapped("setter", {store.count})>
        <Widget id=input text<=>{store.count} on_click={|| spring("listener")} />
        <Widget id=cell text<=>{store.list[store.other]} />
        <Widget text={double} flag={fuse.1 > 0} />
        if let Some(count) = Some(store.count) && count > 1 {
            <Widget new={through("arm", Widget::default())} text={through("arm expression", &count)} />
            <include Card number={count} place="include" />
        }
        for item in store.list, key = through("key", Fuse("key drop", item)) {
            <Widget new={through("new", Widget::default())} trapped("row", {item + store.count}) />
        }
        for item in store.list.iter().map(|item| Fuse("row drop", item)) { <Widget number={item.1} /> }
        for (key, value) in store.map { <Widget text={key} number={value} /> }
        <stub Card id=card when={store.count > 5} number={store.count} place="stub" />
        <List id=list items={store.list}> |item|
            <Widget new={through("template new", Widget::default())} trapped("template", {item + store.count}) />
            <include Card number={item} place="" />
        </List>
    </Widget>
}

bind! {
    struct Witness(store: StoreModel);
    <Widget text={format!("{} {:?} {:?}", store.count, store.list, store.map[1])} />
}

pub struct World {
    pub store: StoreModel,
    pub double: LiveData<i64>,
    pub owner: Lifecycle,
    pub events: Events<()>,
    pub screen: RefCell<Option<Screen>>,
    pub rows: RefCell<Vec<std::rc::Rc<RecycledRow<Widget>>>>,
    pub subscriptions: RefCell<Vec<Subscription>>,
    pub observers: RefCell<Vec<Observer>>,
    witness: Witness,
}

impl World {
    pub fn new() -> Self {
        let store = Store { count: 1, other: 0, list: vec![3, 1, 2], map: [(1, 1), (2, 2)].into() };
        let (store, owner, events) = (store.into_model(), started(), Events::new());
        let input = store.clone();
        let double = LiveData::computed(move || {
            let count = input.count.get();
            through("computed", count * 2)
        });
        let screen = Screen::inflate(store.clone(), double.clone());
        screen.set_lifecycle_owner(&owner);
        let subscriptions = vec![
            store.on_property_changed(|_| spring("property listener")),
            store.list.on_changed(|_| spring("list listener")),
            store.map.on_changed(|_| spring("map listener")),
            owner.on_event(|_| spring("lifecycle listener")),
            double.on_active(|_| spring("activity hook")),
        ];
        let observers = vec![
            store.count.observe(&owner, |_| spring("observer")),
            events.observe(&owner, |()| spring("event observer")),
        ];
        let witness = Witness::inflate(store.clone());
        witness.set_lifecycle_owner(&owner);
        Self {
            rows: RefCell::new(vec![screen.list.row(0).into()]),
            screen: RefCell::new(Some(screen)),
            subscriptions: RefCell::new(subscriptions),
            observers: RefCell::new(observers),
            store,
            double,
            owner,
            events,
            witness,
        }
    }

    /// A part of the screen. No handle is held, so that the trap can drop the last.
    pub fn part<T>(&self, pick: impl FnOnce(&Screen) -> T) -> T {
        pick(self.screen.borrow().as_ref().unwrap())
    }

    pub fn screen(&self) -> Option<Screen> {
        self.screen.borrow().clone()
    }

    /// The next frame brings the other binding up to date, and the screen follows the next change.
    pub fn assert_sound(&self) {
        let store = &self.store;
        frame::run();
        assert!(!frame::is_pending());
        assert_eq!(self.witness.root().text(), Witness::inflate(store.clone()).root().text());

        store.count.set(50);
        store.list.push(50);
        store.map.insert(1, 50);
        frame::run();
        assert_eq!(self.witness.root().text(), Witness::inflate(store.clone()).root().text());
        assert_eq!(self.double.get(), 100);
        let Some(screen) = self.screen() else { return };
        let fresh = Screen::inflate(store.clone(), self.double.clone());
        assert_eq!(outline(screen.root()), outline(fresh.root()));
        for row in self.rows.borrow().iter() {
            let Some(index) = row.index() else { continue };
            assert_eq!(outline(row.container()), outline(fresh.list.row(index).container()));
        }
    }
}
