//! Finding where two shapes differ.

use std::collections::{HashMap, VecDeque};

use super::Loss;
use super::place::Place;
use super::shape::{Kind, Label, Part, Shape};

fn loss(problem: String) -> Loss {
    Loss { place: Place::default(), problem }
}

/// Fails at the first place where `loaded` is not `saved`.
///
/// `again` is a second recording of the saved value. What differs even there, as a time of saving
/// or a salt does, cannot be compared and is let through.
pub fn shapes(saved: &Shape, loaded: &Shape, again: &Shape) -> Result<(), Loss> {
    // A map that is built for each recording has its parts in another order each time.
    let again = if again.digest == saved.digest { saved } else { again };
    let is_unsteady = saved.kind != again.kind || saved.parts.len() != again.parts.len();
    if saved.digest == loaded.digest || is_unsteady {
        return Ok(());
    }
    let changed = || loss(format!("is {saved}, but would load as {loaded}"));
    if saved.kind != loaded.kind && !is_reordered_text(&saved.kind, &loaded.kind) {
        return Err(changed());
    }
    if saved.rust_type != loaded.rust_type {
        let [from, to] = [saved, loaded].map(|shape| shape.rust_type.trim_start_matches('&'));
        return Err(loss(format!("is a `{from}`, but would load as a `{to}`")));
    }
    if saved.kind == Kind::List && saved.parts.len() != loaded.parts.len() {
        return Err(changed());
    }

    let mut partners: HashMap<u64, VecDeque<&Part>> = HashMap::new();
    for (_, part) in without_equal(loaded, saved) {
        partners.entry(part.label.digest()).or_default().push_back(part);
    }
    for (at, part) in without_equal(saved, loaded) {
        let partner = partners.get_mut(&part.label.digest()).and_then(VecDeque::pop_front);
        let outcome = match (partner, &part.label) {
            (Some(partner), _) => shapes(&part.value, &partner.value, &again.parts[at].value),
            (None, Label::Key(key)) => {
                return Err(loss(format!("has the key {key}, which would be lost or changed")));
            }
            (None, _) => Err(loss(format!("is {}, but would be lost", part.value))),
        };
        outcome.map_err(|loss| part.label.locate(&saved.kind, loss))?;
    }
    partners.values().flatten().min_by_key(|part| part.digest()).map_or(Ok(()), |extra| {
        let problem = format!("is left out, but would load as {}", extra.value);
        Err(extra.label.locate(&loaded.kind, loss(problem)))
    })
}

/// The parts of `shape`, with their positions, apart from those that have an equal in `other`.
fn without_equal<'a>(shape: &'a Shape, other: &Shape) -> impl Iterator<Item = (usize, &'a Part)> {
    let mut equals: HashMap<u64, usize> = HashMap::new();
    let is_in_place = |at: usize, part: &Part, of: &Shape| {
        of.parts.get(at).is_some_and(|twin| twin.digest() == part.digest())
    };
    // Parts that are equal in place go first, so that a message names the item that has changed.
    for (_, part) in other.parts.iter().enumerate().filter(|(at, it)| !is_in_place(*at, it, shape))
    {
        *equals.entry(part.digest()).or_default() += 1;
    }
    let moved = shape.parts.iter().enumerate().filter(move |(at, it)| !is_in_place(*at, it, other));
    moved.filter(move |(_, part)| match equals.get_mut(&part.digest()) {
        Some(left @ 1..) => {
            *left -= 1;
            false
        }
        _ => true,
    })
}

/// A `HashSet` that is written as one text loads in another order too.
fn is_reordered_text(saved: &Kind, loaded: &Kind) -> bool {
    let sorted = |text: &str| {
        let mut bytes = text.as_bytes().to_vec();
        bytes.sort_unstable();
        bytes
    };
    matches!((saved, loaded), (Kind::Text(a), Kind::Text(b)) if sorted(a) == sorted(b))
}

/// Fails at the first NaN or infinity.
pub fn all_finite(shape: &Shape) -> Result<(), Loss> {
    if matches!(&shape.kind, Kind::Float(value, _) if !value.get().is_finite()) {
        return Err(loss(format!("is {shape}, which JSON cannot hold")));
    }
    shape.parts.iter().try_for_each(|part| {
        all_finite(&part.value).map_err(|loss| part.label.locate(&shape.kind, loss))
    })
}
