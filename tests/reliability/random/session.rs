//! One screen, with all that a program, a user and a toolkit do to it.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use binding::LifecycleState::{Created, Resumed, Started};
use binding::prelude::*;
use binding::toolkit::RecycledRow;
use binding::{Rebind, frame};
use fastrand::Rng;

use super::data::{self, Derived, ShopModel, number, word};
use super::layout::{Screen, TAKES_CLICKS, TAKES_DIGITS, TAKES_WORDS};
use super::writes::write;
use crate::recording::{Widget, calls};
use crate::support::{count_wakes, descendants, outline, started};

/// The rebind callback of one layout.
#[derive(Default)]
struct Gate {
    refuses: Cell<bool>,
    is_behind: Cell<bool>,
}

fn gate(binding: &impl Binding) -> Rc<Gate> {
    let gate = Rc::new(Gate::default());
    let shared = gate.clone();
    let callback = binding.on_rebind(move |event| match event {
        Rebind::Before(veto) if shared.refuses.get() => veto.refuse(),
        Rebind::Before(_) => {}
        Rebind::Cancelled => shared.is_behind.set(true),
        Rebind::Bound => shared.is_behind.set(false),
    });
    callback.detach();
    gate
}

pub struct Session {
    random: Rng,
    shops: [ShopModel; 2],
    screen: Screen,
    rows: Vec<RecycledRow<Widget>>,
    owner: Lifecycle,
    gates: Vec<Rc<Gate>>,
    /// A derived value, and what an observer last heard of it.
    observed: (ShopModel, Rc<RefCell<String>>),
    wakes: Rc<Cell<u32>>,
    pub comparisons: u64,
}

impl Session {
    pub fn new(seed: u64) -> Self {
        let mut random = Rng::with_seed(seed);
        let shops = [(); 2].map(|()| data::shop(&mut random).into_model());
        let screen = Screen::inflate(shops[0].clone(), Derived::of(&shops[0]));
        let (owner, heard) = (started(), Rc::new(RefCell::new(String::new())));
        screen.set_lifecycle_owner(&owner);
        let log = heard.clone();
        screen
            .derived()
            .summary
            .observe(&owner, move |summary| log.borrow_mut().clone_from(summary));
        // A layout with a callback takes another way through a frame, so some have none.
        let gates =
            if random.bool() { vec![gate(&screen), gate(&screen.field)] } else { Vec::new() };
        Self {
            rows: (0..3).map(|index| screen.list.row(index)).collect(),
            observed: (shops[0].clone(), heard),
            wakes: count_wakes(),
            comparisons: 0,
            random,
            shops,
            screen,
            owner,
            gates,
        }
    }

    pub fn step(&mut self) {
        match self.random.u8(..40) {
            0..=15 => write(&self.screen.shop(), &mut self.random),
            16 => write(&self.shops[self.random.usize(..2)], &mut self.random),
            17..=22 => self.act_as_user(),
            23..=25 => self.scroll(),
            26 | 27 => self.set_variable(),
            28 | 29 => self.read_derived(),
            30..=32 => self.steer(),
            _ => self.frame(),
        }
        calls();
    }

    fn act_as_user(&mut self) {
        let (random, screen) = (&mut self.random, &self.screen);
        match random.u8(..10) {
            0 => screen.dial.drag_to(number(random)),
            1 => screen.closed.drag_to(random.i64(0..2)),
            2 => {
                let before = screen.shop().count.get();
                screen.count.type_text("x");
                frame::run();
                assert_eq!(screen.shop().count.get(), before);
                screen.count.type_text(&number(random).to_string());
            }
            _ => {
                let roots = self.rows.iter().map(RecycledRow::container).chain([screen.root()]);
                let mut views: Vec<_> = roots.flat_map(descendants).collect();
                views.retain(|view| view.number() < 0);
                let view = &views[random.usize(..views.len())];
                match view.number() {
                    TAKES_WORDS => view.type_text(&word(random)),
                    TAKES_DIGITS => view.type_text(&number(random).to_string()),
                    TAKES_CLICKS => view.click(),
                    other => panic!("a view shows {other}"),
                }
            }
        }
    }

    fn scroll(&mut self) {
        let (row, index) = (self.random.usize(..self.rows.len()), self.random.usize(..5));
        match self.random.u8(..8) {
            0 => self.rows[row].unbind(),
            1 => self.rows[row] = self.screen.list.row(index),
            2 | 3 => self.screen.list.rows().select(index.checked_sub(1)),
            _ => self.rows[row].bind(index),
        }
    }

    fn set_variable(&mut self) {
        let (random, screen) = (&mut self.random, &self.screen);
        match random.u8(..4) {
            0 => screen.set_query(word(random)),
            1 => screen.set_variable(Screen::BR.query, word(random)).unwrap(),
            2 => screen.set_chosen(screen.shop().items.get(random.usize(..4))),
            _ => {
                let shop = &self.shops[random.usize(..2)];
                screen.set_shop(shop.clone());
                screen.set_derived(Derived::of(shop));
            }
        }
    }

    /// A read between frames takes the value's own marks, and must leave its readers theirs.
    fn read_derived(&mut self) {
        let (cached, fresh) = (self.screen.derived(), Derived::of(&self.screen.shop()));
        match self.random.u8(..4) {
            0 => assert_eq!(cached.parity.get(), fresh.parity.get()),
            1 => assert_eq!(cached.diamond.get(), fresh.diamond.get()),
            2 => assert_eq!(cached.switched.get(), fresh.switched.get()),
            _ => assert!(cached.shown.to_vec() == fresh.shown.to_vec()),
        }
    }

    fn steer(&mut self) {
        match self.random.u8(..16) {
            0 => self.owner.set_state(Created).unwrap(),
            1..=3 => self.owner.set_state(Started).unwrap(),
            4..=6 => self.owner.set_state(Resumed).unwrap(),
            7 => self.screen.invalidate_all(),
            8 => self.screen.execute_pending_bindings(),
            9 => self.screen.field.execute_pending_bindings(),
            10 if self.random.u8(..8) == 0 => drop(self.screen.late.inflate()),
            _ => self.gates.iter().for_each(|gate| gate.refuses.set(self.random.u8(..5) == 0)),
        }
    }

    fn frame(&mut self) {
        assert!(self.wakes.take() > 0 || !frame::is_pending(), "nobody asked for this frame");
        frame::run();
        assert!(!frame::is_pending());
        if self.owner.state() >= Started && self.gates.iter().all(|gate| !gate.is_behind.get()) {
            self.compare();
        }
    }

    fn compare(&mut self) {
        let screen = &self.screen;
        assert!(!screen.has_pending_bindings());
        let fresh = Screen::inflate(screen.shop(), Derived::of(&screen.shop()));
        fresh.set_query(screen.query());
        fresh.set_chosen(screen.chosen());
        if screen.late.get().is_some() {
            drop(fresh.late.inflate());
        }
        fresh.execute_pending_bindings();

        assert_eq!(outline(screen.root()), outline(fresh.root()));
        let [ours, theirs] = [screen, &fresh].map(|it| it.list.rows());
        assert_eq!((ours.len(), ours.selected()), (theirs.len(), theirs.selected()));
        for (row, index) in self.rows.iter().filter_map(|row| Some((row, row.index()?))) {
            assert_eq!(outline(row.container()), outline(fresh.list.row(index).container()));
        }
        assert_eq!(*self.observed.1.borrow(), self.observed.0.summary());
        self.comparisons += 1;
    }
}
