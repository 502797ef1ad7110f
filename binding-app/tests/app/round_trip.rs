//! What `save` accepts loads the same. What it refuses is explained.

use std::borrow::Cow;
use std::collections::{BTreeMap, HashMap, HashSet};
use std::fmt::Debug;
use std::fs;
use std::sync::atomic::{AtomicU64, Ordering};

use binding_app::{SavedState, StateErrorKind};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize, Serializer};
use serde_json::json;
use tempfile::tempdir;

#[track_caller]
fn accepted<T: Serialize + DeserializeOwned + PartialEq + Debug + 'static>(value: T) {
    let folder = tempdir().unwrap();
    let state = SavedState::<T>::new(folder.path().join("state.json"));
    state.save(&value).unwrap();
    assert_eq!(state.load().unwrap(), Some(value));
}

#[track_caller]
fn refused<T: Serialize + DeserializeOwned + 'static>(value: T, explanation: &str) -> T {
    let folder = tempdir().unwrap();
    let error = SavedState::<T>::new(folder.path().join("state.json")).save(&value).unwrap_err();
    assert_eq!(error.kind(), StateErrorKind::Unsavable);
    assert!(error.to_string().contains(explanation), "{error}");
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 0);
    value
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Holder<T> {
    field: T,
}

#[derive(Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(untagged)]
enum Either<A, B> {
    First(A),
    Second(B),
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Flat<T> {
    id: u8,
    #[serde(flatten)]
    rest: T,
}

#[test]
fn a_float_that_json_cannot_hold_is_named_at_any_depth() {
    refused(Some(f64::INFINITY), "`state` is Some(inf), but would load as None");
    refused(Holder { field: vec![0.0, f32::NAN] }, "`state.field[1]` is NaN, which JSON cannot");
    refused(
        BTreeMap::from([("a b".to_owned(), (1, -f64::INFINITY))]),
        r#"`state["a b"][1]` is -inf"#,
    );
    refused(Flat { id: 1, rest: Holder { field: Some(f32::NAN) } }, "`state.field` is Some(NaN)");
    _ = refused(Ok::<_, ()>(Holder { field: f64::NAN }), "`state.Ok.field` is NaN");
}

#[test]
fn some_of_anything_that_writes_null_is_refused() {
    #[derive(Serialize, Deserialize)]
    struct Unit;
    #[derive(Serialize, Deserialize)]
    struct Newtype(Option<u8>);
    #[derive(Serialize, Deserialize)]
    #[serde(transparent)]
    struct Transparent(());

    refused(vec![None, Some(None::<u8>), None], "`state[1]` is Some(None), but would load as None");
    refused(vec![Some(None::<u8>), None], "`state[0]` is Some(None)");
    refused(Some(()), "is Some(())");
    refused(Some(Unit), "is Some(Unit)");
    refused(Some(Newtype(None)), "is Some(Newtype(None))");
    refused(Some(Transparent(())), "is Some(())");
    refused(Some(Either::<u8, ()>::Second(())), "is Some(())");
    refused(Some(json!(null)), "would load as None");
}

#[test]
fn a_key_that_json_cannot_hold_or_tell_from_another_is_refused() {
    let pairs = Holder { field: BTreeMap::from([((1, 2), 3)]) };
    refused(pairs, "`state.field` cannot be written as JSON: key must be a string");
    let twins = BTreeMap::from([(Either::First(1_u8), 'a'), (Either::Second("1".to_owned()), 'b')]);
    refused(twins, "`state` has the key 1_u8, which would be lost");
    let hides_field = Flat { id: 1, rest: BTreeMap::from([("id".to_owned(), 2)]) };
    refused(vec![hides_field], "`state[0].id` cannot be read back: duplicate field `id`");
}

#[test]
fn an_untagged_variant_that_would_load_as_another_is_refused() {
    let wide = Holder { field: Either::<u8, u64>::Second(1) };
    refused(wide, "`state.field` is 1_u64, but would load as 1_u8");
    let empty = Holder { field: Either::<Vec<u8>, Vec<char>>::Second(vec![]) };
    refused(empty, "Vec<char>`, but would load as a `");
    refused(Either::<u8, u8>::Second(1), "`state` would load as another variant");
}

#[test]
fn a_field_that_is_skipped_one_way_is_refused_where_that_changes_it() {
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    struct Skips {
        #[serde(skip_deserializing)]
        unread: u8,
        #[serde(skip_serializing_if = "Option::is_none", default = "five")]
        limit: Option<u8>,
        #[serde(skip)]
        cache: u8,
    }
    fn five() -> Option<u8> {
        Some(5)
    }
    let plain = Skips { unread: 0, limit: Some(1), cache: 0 };
    refused(Skips { unread: 1, ..plain }, "`state.unread` is 1_u8, but would load as 0_u8");
    refused(Skips { limit: None, ..plain }, "`state.limit` is left out, but would load as Some(5");
    accepted(plain);
}

#[test]
fn nesting_is_accepted_as_deep_as_it_loads_and_never_overflows_the_stack() {
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    struct Chain {
        next: Option<Box<Chain>>,
    }
    let chain = |length| {
        (1..length).fold(Chain { next: None }, |rest, _| Chain { next: Some(Box::new(rest)) })
    };
    accepted(chain(126));
    refused(chain(127), ".next...` cannot be read back: recursion limit exceeded");
    let mut rest = refused(chain(100_000), ".next...` is nested too deep");
    // A plain drop would recurse.
    while let Some(next) = rest.next.take() {
        rest = *next;
    }
}

#[test]
fn wide_integers_are_accepted_except_where_serde_cannot_read_them() {
    accepted((i128::MIN, u128::MAX, BTreeMap::from([(u128::MAX, 1)])));
    refused(Flat { id: 1, rest: Holder { field: u128::MAX } }, "`state` cannot be read back");
}

#[test]
fn a_value_that_refuses_to_serialize_is_located() {
    let cell = Holder { field: std::cell::RefCell::new(1) };
    std::mem::forget(cell.field.borrow_mut());
    refused(cell, "`state.field` cannot be written: already");
}

#[test]
fn values_that_load_equal_in_another_form_are_accepted() {
    accepted((0..100).map(|n| (n, (0..n).collect())).collect::<HashMap<u8, HashSet<u8>>>());
    accepted(Cow::Borrowed("text") as Cow<'static, str>);
    accepted(Holder { field: Cow::Borrowed(&[1_u8, 2][..]) });
    accepted(json!({"a": [null, -1, 1.0, u64::MAX], "b": {}}));
    accepted((Some(Some(1)), None::<Option<u8>>, (), f32::MIN_POSITIVE, 0.1 + 0.2, 5e-324));
}

#[test]
fn a_negative_zero_keeps_its_sign() {
    let folder = tempdir().unwrap();
    let state = SavedState::<(f32, f64)>::new(folder.path().join("state.json"));
    state.save(&(-0.0, -0.0)).unwrap();
    let (narrow, wide) = state.load().unwrap().unwrap();
    assert!(narrow.is_sign_negative() && wide.is_sign_negative());
}

#[test]
fn a_set_that_is_written_as_one_text_is_accepted() {
    #[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
    #[serde(from = "String", into = "String")]
    struct Letters(HashSet<char>);
    impl From<String> for Letters {
        fn from(text: String) -> Self {
            Self(text.chars().collect())
        }
    }
    impl From<Letters> for String {
        fn from(letters: Letters) -> Self {
            letters.0.into_iter().collect()
        }
    }
    accepted(Letters(('a'..='z').collect()));
}

#[test]
fn a_field_that_differs_in_each_save_is_accepted_and_hides_no_loss() {
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    struct Stamped {
        #[serde(serialize_with = "stamp", skip_deserializing)]
        stamp: (),
        value: Option<Option<u8>>,
    }
    fn stamp<S: Serializer>((): &(), serializer: S) -> Result<S::Ok, S::Error> {
        static NEXT: AtomicU64 = AtomicU64::new(0);
        serializer.serialize_u64(NEXT.fetch_add(1, Ordering::Relaxed))
    }
    accepted(Stamped { stamp: (), value: Some(Some(1)) });
    refused(Stamped { stamp: (), value: Some(None) }, "`state.value` is Some(None)");
}
