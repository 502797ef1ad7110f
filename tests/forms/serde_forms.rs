use binding::prelude::*;
use serde::{Deserialize, Serialize};
use serde_json::json as value;

use crate::trip::{TripModel, json, stop, trip};

#[test]
fn nested_models_go_there_and_back_in_the_plain_structs_form() {
    let stop = |town| value!({ "town": town, "nights": 0, "outings": [] });
    let written = value!({
        "name": "Alps", "stops": [stop("Bern"), stop("Chur")], "start": stop("Basel"),
        "by_day": { "1": stop("Sion") }, "home": stop("Zug"), "tags": [],
    });
    assert_eq!(json(&trip()), written);
    let read: TripModel = serde_json::from_value(written.clone()).unwrap();
    assert_eq!(json(&read), written);
    read.home.town.set(String::new());
    assert!(!read.is_valid());
}

#[test]
fn serdes_own_attributes_hold() {
    #[derive(Bindable, Serialize, Deserialize)]
    #[bindable(serde)]
    #[serde(rename_all = "camelCase", deny_unknown_fields)]
    struct Wrapper<T> {
        the_value: T,
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        #[bindable(list)]
        notes: Vec<u8>,
        #[serde(skip)]
        #[bindable(skip)]
        tasks: TaskScope,
    }
    let model: WrapperModel<u8> = serde_json::from_str(r#"{"theValue":1}"#).unwrap();
    assert_eq!(serde_json::to_string(&model).unwrap(), r#"{"theValue":1}"#);
    let error = serde_json::from_str::<WrapperModel<u8>>(r#"{"x":1}"#).unwrap_err();
    assert!(error.to_string().starts_with("unknown field `x`"), "{error}");
}

#[test]
fn a_struct_may_derive_only_one_direction() {
    #[derive(Bindable, Serialize)]
    #[bindable(serde)]
    struct Out {
        count: u8,
    }
    #[derive(Bindable, Deserialize)]
    #[bindable(serde)]
    struct In {
        count: u8,
    }
    let read: InModel = serde_json::from_value(json(&Out { count: 3 }.into_model())).unwrap();
    assert_eq!(read.count.get(), 3);
}

#[test]
fn a_model_that_holds_itself_is_an_error_and_one_that_is_held_twice_is_not() {
    let (a, b) = (stop("A"), stop("B"));
    a.outings.set(vec![b.clone(), b.clone()]);
    b.outings.set(vec![a.clone()]);
    let error = serde_json::to_string(&a).unwrap_err().to_string();
    assert!(error.contains("StopModel` holds itself"), "{error}");
    b.outings.set(Vec::new());
    assert_eq!(json(&a)["outings"], value!([json(&b), json(&b)]));
}
