//! `save` accepts a random state exactly if plain JSON gives it back equal.
//!
//! `BINDING_SEED` picks another sequence, and `BINDING_STEPS` sets the number of states.

use std::collections::{BTreeMap, HashMap, HashSet};
use std::{env, fs};

use binding_app::{SavedState, StateErrorKind};
use fastrand::Rng;
use serde::{Deserialize, Serialize};

#[derive(Debug, PartialEq, Serialize, Deserialize)]
enum State {
    Unit,
    Wide(i128, u128),
    Floats { narrow: f32, wide: Option<f64> },
    Text(String),
    Maybe(Option<Box<Loose>>),
    Twice(Option<Option<u8>>),
    List(Vec<State>),
    Set(HashSet<Option<Option<u8>>>),
    Keyed(HashMap<Key, State>),
    Pairs(BTreeMap<(u8, u8), u8>),
    Flat(Box<Flat>),
    Tagged(Box<Tagged>),
    Loose(Box<Loose>),
}

#[derive(Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(untagged)]
enum Key {
    Number(u8),
    Text(String),
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Marker;

#[derive(Debug, PartialEq, Serialize, Deserialize)]
#[serde(untagged)]
enum Loose {
    Marker(Marker),
    Nothing,
    Small(u8),
    Large(i64),
    Float(f64),
    Letter(char),
    Text(String),
    Numbers(Vec<u8>),
    Words(Vec<String>),
    Named { state: State },
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Flat {
    #[serde(skip_deserializing)]
    unread: bool,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    a: Option<Option<u8>>,
    #[serde(flatten)]
    rest: HashMap<String, State>,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "a")]
enum Tagged {
    Inner { state: State },
    Map(BTreeMap<String, u8>),
}

fn text(rng: &mut Rng) -> String {
    ["a", "b", "1", "", "unread", "\"{[,\\\n", "é😀"][rng.usize(..7)].to_owned()
}

fn float(rng: &mut Rng) -> f64 {
    let odd = [f64::NAN, f64::INFINITY, f64::NEG_INFINITY, -0.0, 1.0, f64::MAX, 5e-324];
    if rng.u8(..3) == 0 { odd[rng.usize(..7)] } else { f64::from_bits(rng.u64(..)) }
}

fn twice(rng: &mut Rng) -> Option<Option<u8>> {
    (rng.u8(..4) > 0).then(|| (rng.u8(..4) > 0).then(|| rng.u8(..)))
}

fn some<T, C: FromIterator<T>>(rng: &mut Rng, mut item: impl FnMut(&mut Rng) -> T) -> C {
    (0..rng.u8(..4)).map(|_| item(rng)).collect()
}

fn loose(rng: &mut Rng, depth: u8) -> Box<Loose> {
    Box::new(match rng.u8(..10) {
        0 => Loose::Marker(Marker),
        1 => Loose::Nothing,
        2 => Loose::Small(rng.u8(..)),
        3 => Loose::Large(rng.i64(-500..500)),
        4 => Loose::Float(float(rng)),
        5 => Loose::Letter(rng.char(..)),
        6 => Loose::Text(text(rng)),
        7 => Loose::Numbers(some(rng, |rng| rng.u8(..))),
        8 => Loose::Words(some(rng, text)),
        _ => Loose::Named { state: state(rng, depth) },
    })
}

fn state(rng: &mut Rng, depth: u8) -> State {
    let Some(depth) = depth.checked_sub(1) else { return State::Unit };
    let key = |rng: &mut Rng| if rng.u8(..5) == 0 { Key::Number(1) } else { Key::Text(text(rng)) };
    match rng.u8(..14) {
        0 => State::Wide(rng.i128(..) >> rng.u8(..128), rng.u128(..) >> rng.u8(..128)),
        1 => State::Floats { narrow: f32::from_bits(rng.u32(..)), wide: Some(float(rng)) },
        2 => State::Floats { narrow: float(rng) as f32, wide: None },
        3 => State::Text(text(rng)),
        4 => State::Maybe(rng.bool().then(|| loose(rng, depth))),
        5 => State::Twice(twice(rng)),
        6 => State::List(some(rng, |rng| state(rng, depth))),
        7 => State::Set(some(rng, twice)),
        8 => State::Keyed(some(rng, |rng| (key(rng), state(rng, depth)))),
        9 => State::Pairs(some(rng, |rng| ((0, rng.u8(..)), 0))),
        10 => State::Flat(Box::new(Flat {
            unread: rng.u8(..8) == 0,
            a: twice(rng),
            rest: some(rng, |rng| (text(rng), state(rng, depth))),
        })),
        11 => State::Tagged(Box::new(Tagged::Inner { state: state(rng, depth) })),
        12 => State::Tagged(Box::new(Tagged::Map(some(rng, |rng| (text(rng), 0))))),
        _ => State::Loose(loose(rng, depth)),
    }
}

fn survives_plain_json(value: &State) -> bool {
    let loaded = serde_json::to_string(value).and_then(|json| serde_json::from_str::<State>(&json));
    loaded.is_ok_and(|loaded| loaded == *value)
}

#[test]
fn a_state_is_saved_if_and_only_if_it_loads_equal() {
    let setting = |name, default| env::var(name).map_or(default, |text| text.parse().unwrap());
    let (seed, steps) = (setting("BINDING_SEED", 1), setting("BINDING_STEPS", 2000));
    let (mut rng, folder) = (Rng::with_seed(seed), tempfile::tempdir().unwrap());
    let path = folder.path().join("state.json");
    let file = SavedState::<State>::new(&path);
    let mut accepted = 0;
    for step in 0..steps {
        let (value, before) = (state(&mut rng, 4), fs::read(&path).ok());
        let outcome = file.save(&value);
        let case = format!("seed {seed}, step {step}: {value:?} gave {outcome:?}");
        assert_eq!(outcome.is_ok(), survives_plain_json(&value), "{case}");
        if let Err(error) = outcome {
            assert_eq!(error.kind(), StateErrorKind::Unsavable, "{case}");
            assert!(error.to_string().contains("`state"), "{case}");
            assert_eq!(fs::read(&path).ok(), before, "{case}");
        } else {
            assert_eq!(file.load().unwrap(), Some(value), "{case}");
            accepted += 1;
        }
    }
    assert!((steps / 4..=steps * 3 / 4).contains(&accepted), "{accepted} of {steps} were saved");
}
