//! Follows the references of a language's texts. Each text is visited once, however often it is used.

use std::collections::{BTreeMap, BTreeSet};

use super::messages::{Language, Text};
use super::nesting::DEEPEST_NESTING;
use super::parts::Part;

/// A few lines that each repeat the one before can stand for more text than fits in memory.
const LARGEST_SIZE: u64 = 10_000_000;

/// A text, with all those that it refers to.
pub struct Whole<'a> {
    pub text: &'a Text,
    /// Each variable, and whether it has to be a number.
    pub variables: BTreeMap<String, bool>,
    /// What is wrong with the text itself, as a sentence without its subject.
    pub problem: Option<String>,
    /// `None` if it has a problem, or refers to a text that has one.
    extent: Option<Extent>,
}

/// The most that formatting a part can take.
#[derive(Clone, Copy, Default)]
struct Extent {
    /// Its bytes of text, and one for each placeable.
    size: u64,
    depth: usize,
}

type Wholes<'a> = BTreeMap<&'a str, Whole<'a>>;

/// The text `id` of the first language that has it.
pub fn find<'a>(chain: &[&'a Language], id: &str) -> Option<&'a Text> {
    chain.iter().find_map(|language| language.texts.get(id))
}

/// The texts of the first language of `chain`, and those of the others that they refer to.
pub fn follow<'a>(chain: &[&'a Language]) -> Wholes<'a> {
    let (mut wholes, mut started, mut in_cycle) = (Wholes::new(), BTreeSet::new(), BTreeSet::new());
    for (id, text) in &chain[0].texts {
        if !started.insert(id) {
            continue;
        }
        // A loop, since a file may chain more references than the stack could hold.
        let mut path = vec![(id, text, text.uses.references.keys())];
        while let Some((id, text, references)) = path.last_mut() {
            let Some(next) = references.next() else {
                wholes.insert(id, whole(text, in_cycle.contains(id), &wholes));
                path.pop();
                continue;
            };
            match find(chain, next) {
                Some(text) if started.insert(next) => {
                    path.push((next, text, text.uses.references.keys()))
                }
                Some(_) if !wholes.contains_key(next.as_str()) && in_cycle.insert(next) => {
                    in_cycle
                        .extend(path.iter().rev().map(|(id, ..)| *id).take_while(|id| *id != next));
                }
                _ => {}
            }
        }
    }
    wholes
}

/// `known` has the texts that this one refers to.
fn whole<'a>(text: &'a Text, is_in_cycle: bool, known: &Wholes<'_>) -> Whole<'a> {
    let mut variables = text.uses.variables.clone();
    let shared = text.uses.references.iter().filter(|(_, shares_variables)| **shares_variables);
    let sound =
        shared.filter_map(|(id, _)| known.get(id.as_str())).filter(|it| it.extent.is_some());
    for (variable, is_number) in sound.flat_map(|whole| &whole.variables) {
        *variables.entry(variable.clone()).or_default() |= is_number;
    }
    let extent = extent(&text.content, known);
    let problem = match extent {
        _ if is_in_cycle => Some("refers to itself, directly or through other messages".to_owned()),
        Some(Extent { size, .. }) if size > LARGEST_SIZE => Some(format!(
            "would be over {} MB long, with the messages in it",
            LARGEST_SIZE / 1_000_000
        )),
        Some(Extent { depth, .. }) if depth > DEEPEST_NESTING => {
            Some(format!("is nested more than {DEEPEST_NESTING} deep, with the messages in it"))
        }
        _ => None,
    };
    Whole { text, variables, extent: extent.filter(|_| problem.is_none()), problem }
}

fn extent(part: &Part, known: &Wholes<'_>) -> Option<Extent> {
    // A reference to nothing has an error of its own.
    let referred = |id: &str| known.get(id).map_or(Some(Extent::default()), |whole| whole.extent);
    let inner = match part {
        Part::Text(text) | Part::Literal(text) => {
            return Some(Extent { size: text.len() as u64 + 1, depth: 0 });
        }
        Part::Variable(_) => return Some(Extent { size: 1, depth: 0 }),
        Part::Sequence(parts) => return combined(parts, u64::saturating_add, known),
        Part::Number(value, _) => extent(value, known)?,
        Part::Message(id) => referred(id)?,
        Part::Term(id, arguments) => {
            // Each placeable of the term may show an argument, which may be a whole message.
            let values = arguments.iter().map(|(_, value)| value);
            let computed = values.filter(|it| !matches!(it, Part::Text(_) | Part::Literal(_)));
            let (term, arguments) =
                (referred(id)?, combined(computed, u64::saturating_add, known)?);
            term.with(arguments, |term, arguments| term.saturating_mul(arguments.max(1)))
        }
        Part::Select { selector, variants, .. } => {
            let largest = combined(variants.iter().map(|(_, part)| part), u64::max, known)?;
            extent(selector, known)?.with(largest, u64::saturating_add)
        }
    };
    Some(Extent { size: inner.size.saturating_add(1), depth: inner.depth + 1 })
}

fn combined<'a>(
    parts: impl IntoIterator<Item = &'a Part>,
    sizes: fn(u64, u64) -> u64,
    known: &Wholes<'_>,
) -> Option<Extent> {
    let mut parts = parts.into_iter();
    parts.try_fold(Extent::default(), |all, part| Some(all.with(extent(part, known)?, sizes)))
}

impl Extent {
    fn with(self, other: Self, sizes: fn(u64, u64) -> u64) -> Self {
        Self { size: sizes(self.size, other.size), depth: self.depth.max(other.depth) }
    }
}
