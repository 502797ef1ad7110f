//! One book's JSON.

use super::json::{Object, text_of, value_of};
use crate::book::Details;

/// What a new book's details are written into.
pub const BLANK: &str =
    r#"{"title": null, "author": {"firstName": null, "lastName": null}, "year": null}"#;

/// Gives `None` unless `json` is an object or `null`.
pub fn read(json: &str) -> Option<Details> {
    let Some(book) = Object::parse(json) else {
        return (json.trim_start() == "null").then(Details::default);
    };
    let (first_name, last_name) = match book.get("author").and_then(Object::parse) {
        Some(author) => (text(&author, "firstName"), text(&author, "lastName")),
        // A name in one piece, which nobody can split reliably.
        None => (String::new(), text(&book, "author")),
    };
    let [title, year, cover] = ["title", "year", "cover"].map(|key| text(&book, key));
    Some(Details { title, first_name, last_name, year, cover })
}

pub fn text(object: &Object<'_>, key: &str) -> String {
    object.get(key).map(|value| text_of(value).trim().to_owned()).unwrap_or_default()
}

/// `json`, with only the values in which `new` differs from `old` rewritten.
pub fn patch(json: &str, old: &Details, new: &Details) -> String {
    let (lead, book) = json.split_at(json.len() - json.trim_start().len());
    let mut book = book.to_owned();
    if new.title != old.title {
        set(&mut book, "title", &value_of(&new.title));
    }
    if (&new.first_name, &new.last_name) != (&old.first_name, &old.last_name) {
        let author = patch_author(object(&book).get("author").unwrap_or("null"), old, new);
        set(&mut book, "author", &author);
    }
    if new.year != old.year {
        let was_number = object(&book).get("year").is_some_and(|year| year.parse::<f64>().is_ok());
        let number = new.year.parse::<i32>().ok().filter(|_| was_number);
        set(
            &mut book,
            "year",
            &number.map_or_else(|| value_of(&new.year), |year| year.to_string()),
        );
    }
    if new.cover != old.cover {
        set(&mut book, "cover", &value_of(&new.cover));
    }
    format!("{lead}{book}")
}

fn patch_author(json: &str, old: &Details, new: &Details) -> String {
    let mut author = match Object::parse(json) {
        Some(_) => json.to_owned(),
        None => format!(r#"{{"firstName": null, "lastName": {json}}}"#),
    };
    if new.first_name != old.first_name {
        set(&mut author, "firstName", &value_of(&new.first_name));
    }
    if new.last_name != old.last_name {
        set(&mut author, "lastName", &value_of(&new.last_name));
    }
    author
}

fn set(json: &mut String, key: &str, value: &str) {
    *json = object(json).with(key, value);
}

/// A book that is `null` counts as an empty object.
fn object(json: &str) -> Object<'_> {
    Object::parse(json).or_else(|| Object::parse("{}")).expect("`{}` is an object")
}
