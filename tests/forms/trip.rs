//! Models that nest in every way.

use std::collections::BTreeMap;

use binding::prelude::*;
use serde::{Deserialize, Serialize};

pub fn not_empty(text: &str) -> Result<(), &'static str> {
    if text.is_empty() { Err("required") } else { Ok(()) }
}

#[derive(Bindable, Clone, Default, Serialize, Deserialize)]
#[bindable(serde, draft)]
pub struct Trip {
    #[bindable(validate = not_empty)]
    pub name: String,
    #[bindable(list, nested)]
    pub stops: Vec<StopModel>,
    #[bindable(nested)]
    pub start: Option<StopModel>,
    #[bindable(map, nested)]
    pub by_day: BTreeMap<u8, StopModel>,
    #[bindable(skip, nested)]
    pub home: StopModel,
    #[bindable(list)]
    pub tags: Vec<String>,
}

#[derive(Bindable, Clone, Default, Serialize, Deserialize)]
#[bindable(serde, draft)]
pub struct Stop {
    #[bindable(validate = not_empty)]
    pub town: String,
    #[bindable(range = 0..=30)]
    pub nights: u8,
    #[bindable(nested)]
    pub outings: Vec<StopModel>,
}

pub fn stop(town: &str) -> StopModel {
    Stop { town: town.into(), ..Stop::default() }.into_model()
}

/// A valid trip, with a stop in each kind of field.
pub fn trip() -> TripModel {
    TripModel::new(Trip {
        name: "Alps".into(),
        stops: vec![stop("Bern"), stop("Chur")],
        start: Some(stop("Basel")),
        by_day: BTreeMap::from([(1, stop("Sion"))]),
        home: stop("Zug"),
        tags: Vec::new(),
    })
}

/// One stop of each kind of field.
pub fn nested_stops(trip: &TripModel) -> [StopModel; 4] {
    let [listed, optional, mapped] = [trip.stops.first(), trip.start.get(), trip.by_day.get(&1)];
    [listed.unwrap(), optional.unwrap(), mapped.unwrap(), trip.home.clone()]
}

pub fn json(model: &impl Serialize) -> serde_json::Value {
    serde_json::to_value(model).unwrap()
}
