//! The `tracing` feature.

use std::fmt::{Debug, Write};
use std::sync::mpsc;

use binding::prelude::*;
use binding_views::prelude::*;
use tracing::field::Field;
use tracing::span::{Attributes, Id, Record};
use tracing::{Event, Metadata, Subscriber};

/// Sends each event's fields as one line.
struct Lines(mpsc::Sender<String>);

impl Subscriber for Lines {
    fn event(&self, event: &Event<'_>) {
        let mut line = String::new();
        event.record(&mut |_: &Field, value: &dyn Debug| write!(line, "{value:?} ").unwrap());
        self.0.send(line.replace('"', "").trim().to_owned()).unwrap();
    }

    fn enabled(&self, metadata: &Metadata<'_>) -> bool {
        metadata.target() == "binding"
    }

    fn new_span(&self, _: &Attributes<'_>) -> Id {
        Id::from_u64(1)
    }

    fn record(&self, _: &Id, _: &Record<'_>) {}
    fn record_follows_from(&self, _: &Id, _: &Id) {}
    fn enter(&self, _: &Id) {}
    fn exit(&self, _: &Id) {}
}

#[derive(Bindable, Default)]
struct User {
    name: String,
    age: u32,
}

const LINE: u32 = line!() + 3;
bind! {
    struct Card(user: UserModel, is_adult: LiveData<bool>, mark: char = '.');
    <TextView text={format!("{}{mark}", user.name)} enabled={is_adult} />
}

#[test]
fn each_evaluation_names_its_attribute_and_what_dirtied_it() {
    let (sender, lines) = mpsc::channel();
    let _default = tracing::subscriber::set_default(Lines(sender));
    let frame = || {
        binding::frame::run();
        lines
            .try_iter()
            .map(|line| line.replace(&format!("{} {LINE}", file!()), "here"))
            .collect::<Vec<_>>()
    };
    let user = UserModel::default();
    let binding = Card::inflate(user.clone(), user.age.live_data().map(|age| *age >= 18));
    assert_eq!(frame()[0], "evaluate text here inflated or invalidated");

    user.name.set("Ada".into());
    user.age.set(3);
    binding.set_mark('!');
    assert_eq!(frame(), ["evaluate text here User.name, mark"]);
    user.age.set(36);
    assert_eq!(frame(), ["evaluate enabled here User.age"]);
}

#[test]
fn a_cause_is_named_once_and_only_for_the_attributes_that_it_dirtied() {
    bind! {
        struct Pair(user: UserModel, is_adult: LiveData<bool>);
        <TextView text={user.name} enabled={user.age > 0} visible={is_adult} />
    }
    let (sender, lines) = mpsc::channel();
    let _default = tracing::subscriber::set_default(Lines(sender));
    let causes = || {
        binding::frame::run();
        let last_word = |line: String| line.rsplit(' ').next().unwrap().to_owned();
        lines.try_iter().map(last_word).collect::<Vec<_>>()
    };
    let (user, other) = (UserModel::default(), UserModel::default());
    let binding = Pair::inflate(user.clone(), other.age.live_data().map(|age| *age >= 18));
    causes();
    binding.set_user(user.clone());
    assert_eq!(causes(), ["user", "user"]);
    user.name.set("Ada".into());
    user.age.set(1);
    assert_eq!(causes(), ["User.name", "User.age"]);
    other.age.set(3);
    assert_eq!(causes(), [""; 0]);
    binding.invalidate_all();
    assert_eq!(causes(), ["invalidated"; 3]);
}

#[test]
fn a_cause_is_named_for_each_attribute_that_reads_it_and_not_again_later() {
    bind! {
        struct Twice(user: UserModel);
        <TextView enabled={user.age > 0} text={format!("{} {}", user.name, user.age)} />
    }
    let (sender, lines) = mpsc::channel();
    let _default = tracing::subscriber::set_default(Lines(sender));
    let causes = || {
        binding::frame::run();
        let cause = |line: String| line.splitn(5, ' ').last().unwrap().to_owned();
        lines.try_iter().map(cause).collect::<Vec<_>>()
    };
    let user = UserModel::default();
    let _binding = Twice::inflate(user.clone());
    causes();
    user.age.set(1);
    assert_eq!(causes(), ["User.age"; 2]);
    user.name.set("Ada".into());
    assert_eq!(causes(), ["User.name"]);
}
