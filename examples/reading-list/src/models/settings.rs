//! The user's choices, which hold for every list.

use binding::prelude::*;
use serde::{Deserialize, Serialize};

use super::or_unknown;
use crate::book::Book;
use crate::strings;

#[derive(Bindable, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Settings {
    pub name_order: NameOrder,
    pub language: Language,
    pub theme: Theme,
}

#[derive(Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum NameOrder {
    #[default]
    FirstLast,
    LastFirst,
}

#[derive(Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Language {
    #[default]
    System,
    English,
    German,
}

#[derive(Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Theme {
    #[default]
    System,
    Light,
    Dark,
}

impl Language {
    pub fn apply(self, system_locale: &str) {
        strings::set_locale(match self {
            Self::System => system_locale,
            Self::English => "en",
            Self::German => "de",
        });
    }
}

impl SettingsModel {
    pub fn author_of(&self, book: &Book) -> String {
        match (book.first_name.as_str(), book.last_name.as_str(), self.name_order.get()) {
            ("", name, _) | (name, "", _) => or_unknown(name),
            (first, last, NameOrder::FirstLast) => format!("{first} {last}"),
            (first, last, NameOrder::LastFirst) => format!("{last}, {first}"),
        }
    }
}
