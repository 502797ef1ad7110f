//! Checks the languages against the fallback, whose messages become the functions.

use std::collections::{BTreeMap, BTreeSet};

use proc_macro2::{Ident, Span};

use super::locales::{Locale, stand_ins};
use super::messages::Language;
use super::references::{self, find};
use crate::tokens::identifier;

pub struct Function {
    pub name: Ident,
    pub id: String,
    pub source: String,
    /// In alphabetical order, each with whether it has to be a number.
    pub variables: BTreeMap<String, bool>,
}

pub fn functions(
    languages: &[Language],
    locales: &[Locale],
    problems: &mut Vec<String>,
) -> Vec<Function> {
    let Some(fallback) = languages.first() else { return Vec::new() };
    let mut functions: BTreeMap<&str, Function> = BTreeMap::new();
    let mut names = BTreeSet::from(["locale".to_owned(), "set_locale".to_owned()]);
    let mut reported = BTreeSet::new();

    for (index, language) in languages.iter().enumerate() {
        let chain: Vec<_> =
            [index].into_iter().chain(stand_ins(locales, index)).map(|at| &languages[at]).collect();
        let is_broken = chain.iter().any(|language| language.is_broken);
        for (id, whole) in references::follow(&chain) {
            let text = whole.text;
            // Several languages may reach the same text of another.
            let mut report = |problem: String| {
                let problem = format!("{}: {problem}", text.place);
                if reported.insert(problem.clone()) {
                    problems.push(problem);
                }
            };
            text.uses.functions.iter().filter(|name| *name != "NUMBER").for_each(|name| {
                report(format!("there is no function `{name}`; a message can use `NUMBER`"))
            });
            for missing in
                text.uses.references.keys().filter(|id| !is_broken && find(&chain, id).is_none())
            {
                report(format!("`{id}` refers to `{missing}`, which is not defined"));
            }
            if let Some(problem) = &whole.problem {
                report(format!("`{id}` {problem}"));
            }
            if id.starts_with('-') || !language.texts.contains_key(id) {
                continue;
            }
            let variables = whole.variables;
            if index == 0 {
                let rust = id.replace(['-', '.'], "_");
                match identifier(&rust, Span::call_site()).filter(|_| names.insert(rust.clone())) {
                    Some(name) => {
                        _ = functions.insert(
                            id,
                            Function {
                                name,
                                id: id.to_owned(),
                                source: text.source.clone(),
                                variables,
                            },
                        )
                    }
                    None => report(format!(
                        "`{id}` cannot be a function, since the name `{rust}` is taken; rename the message"
                    )),
                }
            } else if let Some(function) = functions.get_mut(id) {
                for (variable, is_number) in variables {
                    match function.variables.get_mut(&variable) {
                        Some(known) => *known |= is_number,
                        None => report(format!(
                            "`{id}` uses `${variable}`, which it does not have in `{}`",
                            fallback.folder.tag
                        )),
                    }
                }
            } else if !is_broken
                && !fallback.texts.contains_key(id)
                && language.texts.values().all(|other| !other.uses.references.contains_key(id))
            {
                report(format!(
                    "`{id}` is no message in `{}`, so nothing can show it; add it there, or correct its name",
                    fallback.folder.tag
                ));
            }
        }
    }
    functions.into_values().collect()
}
