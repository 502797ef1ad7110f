//! Checks the languages against the fallback, whose messages become the functions.

use std::collections::{BTreeMap, BTreeSet};

use proc_macro2::{Ident, Span};

use super::limits;
use super::messages::{Language, Text};
use crate::tokens::identifier;

pub struct Function {
    pub name: Ident,
    pub id: String,
    pub source: String,
    /// In alphabetical order, each with whether it has to be a number.
    pub variables: BTreeMap<String, bool>,
}

/// The languages that stand in for one, nearest first: the same one in general, and the fallback.
pub fn fallbacks(languages: &[Language], index: usize) -> Vec<usize> {
    let own = &languages[index].folder.tag;
    let general = (1..languages.len())
        .rev()
        .filter(|other| *other != index && languages[*other].folder.tag.matches(own, true, false));
    general.chain((index > 0).then_some(0)).collect()
}

pub fn functions(languages: &[Language], problems: &mut Vec<String>) -> Vec<Function> {
    let Some(fallback) = languages.first() else { return Vec::new() };
    let mut functions: BTreeMap<&str, Function> = BTreeMap::new();
    let mut names = BTreeSet::from(["locale".to_owned(), "set_locale".to_owned()]);

    for (index, language) in languages.iter().enumerate() {
        let chain: Vec<_> = [index]
            .into_iter()
            .chain(fallbacks(languages, index))
            .map(|at| &languages[at])
            .collect();
        let is_broken = chain.iter().any(|language| language.is_broken);
        for (id, text) in &language.texts {
            let mut report = |problem: String| problems.push(format!("{}: {problem}", text.place));
            text.functions.iter().filter(|name| *name != "NUMBER").for_each(|name| {
                report(format!("there is no function `{name}`; a message can use `NUMBER`"))
            });
            for missing in
                text.references.iter().filter(|id| !is_broken && find(&chain, id).is_none())
            {
                report(format!("`{id}` refers to `{missing}`, which is not defined"));
            }
            let Some(variables) = variables(&chain, id, text) else {
                report(format!("`{id}` refers to itself, directly or through other messages"));
                continue;
            };
            limits::formatting(&chain, id, text).into_iter().for_each(&mut report);
            if id.starts_with('-') {
                continue;
            }
            if index == 0 {
                let rust = id.replace(['-', '.'], "_");
                match identifier(&rust, Span::call_site()).filter(|_| names.insert(rust.clone())) {
                    Some(name) => {
                        _ = functions.insert(
                            id,
                            Function {
                                name,
                                id: id.clone(),
                                source: text.source.clone(),
                                variables,
                            },
                        )
                    }
                    None => report(format!(
                        "`{id}` cannot be a function, since the name `{rust}` is taken; rename the message"
                    )),
                }
            } else if let Some(function) = functions.get_mut(id.as_str()) {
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
                && language.texts.values().all(|other| !other.references.contains(id))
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

fn find<'a>(chain: &[&'a Language], id: &str) -> Option<&'a Text> {
    chain.iter().find_map(|language| language.texts.get(id))
}

/// The variables of a text and of the messages in it, unless it contains itself.
fn variables(chain: &[&Language], id: &str, text: &Text) -> Option<BTreeMap<String, bool>> {
    let (mut variables, mut seen) = (BTreeMap::new(), BTreeSet::new());
    // A term gets its variables from where it is used, and never from the program.
    let mut rest = vec![(text, true)];
    while let Some((text, is_programs)) = rest.pop() {
        for (variable, is_number) in text.variables.iter().filter(|_| is_programs) {
            *variables.entry(variable.clone()).or_default() |= is_number;
        }
        for reference in &text.references {
            if reference == id {
                return None;
            }
            let is_programs = is_programs && !reference.starts_with('-');
            rest.extend(
                find(chain, reference)
                    .filter(|_| seen.insert((reference, is_programs)))
                    .map(|text| (text, is_programs)),
            );
        }
    }
    Some(variables)
}
