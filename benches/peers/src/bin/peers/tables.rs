//! The table of each group of workloads. What was not chosen, or never measured, is left empty.

use std::fmt::Display;

use peers::Entrant::{self, Alien, Binding, FuturesSignals, Slint, Sycamore};
use peers::graphs::Kind;
use peers::lists::{Change, SIZES};
use peers::view::{NAMES, ROWS};

use crate::case::Case;
use crate::figures::Figures;
use crate::markdown::{self, count, ratio};

pub const HEAP: [&str; 2] = ["bytes", "allocations"];

pub fn frames(cases: &[Case], figures: &Figures) {
    side_by_side("Instructions a round", "workload", cases, figures, |figure, _| count(figure));
    mean_of_seven(cases, figures);
}

pub fn times(cases: &[Case], times: &Figures) {
    let title = "Time, as a ratio of the best peer's";
    side_by_side(title, "workload", cases, times, |time, best| ratio(time / best));
    mean_of_seven(cases, times);
}

pub fn heap(figures: &Figures) {
    let title = format!("Heap for {} models with their bindings and views", count(ROWS as f64));
    side_by_side(&title, "held", &HEAP, figures, |figure, _| count(figure));
}

pub fn graphs(cases: &[Case], figures: &Figures) {
    const ENTRANTS: [Entrant; 4] = [Binding, Slint, Alien, Sycamore];
    if !cases.iter().any(|case| matches!(case, Case::Graph(..))) {
        return;
    }
    let chosen = |kind: Kind| kind.sizes().map(|size| if_chosen(Case::Graph(kind, size), cases));
    let ratios = |kind| chosen(kind).map(|case| figures.ratio(case?));

    let title = "Graphs: instructions a round at the middle size, and binding ÷ best peer at each";
    let columns = [&["sizes"][..], &ENTRANTS.map(Entrant::name), &["small", "middle", "large"]];
    markdown::header(title, "kind", &columns.concat());
    for kind in Kind::ALL.into_iter().filter(|&kind| chosen(kind) != [None; 3]) {
        let middle = chosen(kind)[1];
        let mut cells = vec![Some(kind.sizes().map(|size| size.to_string()).join(", "))];
        cells.extend(ENTRANTS.map(|entrant| cell(middle?, entrant, figures, |it, _| count(it))));
        cells.extend(ratios(kind).map(|it| it.map(ratio)));
        row(kind.name(), cells);
    }
    let means = [0, 1, 2].map(|size| geometric_mean(&Kind::ALL.map(|kind| ratios(kind)[size])));
    last_row("geometric mean", 1 + ENTRANTS.len(), &means);
}

pub fn lists(cases: &[Case], figures: &Figures) {
    const ENTRANTS: [Entrant; 2] = [Binding, FuturesSignals];
    if !cases.iter().any(|case| matches!(case, Case::List(..))) {
        return;
    }
    let mut columns = Vec::new();
    for entrant in ENTRANTS {
        let [few, some, many] = SIZES.map(|size| count(size as f64));
        columns.extend([format!("{}, {few}", entrant.name()), some, many, "growth".into()]);
    }
    let title = "Lists: instructions for one change, by items, and the growth over the last step";
    markdown::header(title, "change", &columns.iter().map(String::as_str).collect::<Vec<_>>());
    for change in Change::ALL {
        let chosen = SIZES.map(|size| if_chosen(Case::List(change, size), cases));
        let cells = |entrant| {
            let [few, some, many] = chosen.map(|case| figures.get(case?, entrant));
            let growth = some.zip(many).map(|(some, many)| ratio(many / some));
            [few.map(count), some.map(count), many.map(count), growth]
        };
        if chosen != [None; 3] {
            row(change.name(), ENTRANTS.into_iter().flat_map(cells));
        }
    }
}

fn if_chosen(case: Case, cases: &[Case]) -> Option<Case> {
    cases.contains(&case).then_some(case)
}

/// A column for every runtime. `show` takes a figure and the best peer's in its row.
fn side_by_side(
    title: &str,
    first: &str,
    rows: &[impl Display],
    figures: &Figures,
    show: fn(f64, f64) -> String,
) {
    let names = Entrant::ALL.map(Entrant::name);
    markdown::header(title, first, &[&names[..], &["binding ÷ best peer"]].concat());
    for name in rows {
        let cells = Entrant::ALL.map(|entrant| cell(name, entrant, figures, show));
        row(&name.to_string(), cells.into_iter().chain([figures.ratio(name).map(ratio)]));
    }
}

/// One runtime's figure, in bold if it is the best peer's.
fn cell(
    row: impl Display,
    entrant: Entrant,
    figures: &Figures,
    show: fn(f64, f64) -> String,
) -> Option<String> {
    let (best_peer, best) = figures.best_peer(&row).unzip();
    let text = show(figures.get(&row, entrant)?, best.unwrap_or(f64::NAN));
    Some(if best_peer == Some(entrant) { format!("**{text}**") } else { text })
}

fn mean_of_seven(cases: &[Case], figures: &Figures) {
    let ratios = NAMES.map(|name| figures.ratio(if_chosen(Case::Frames(name), cases)?));
    last_row("geometric mean of the seven", Entrant::ALL.len(), &[geometric_mean(&ratios)]);
}

/// There is no mean unless every ratio is known.
fn geometric_mean(ratios: &[Option<f64>]) -> Option<f64> {
    let logs: Option<f64> = ratios.iter().map(|ratio| ratio.map(f64::ln)).sum();
    Some((logs? / ratios.len() as f64).exp())
}

/// Adds the means after `empty` cells, if there are any.
fn last_row(name: &str, empty: usize, means: &[Option<f64>]) {
    if means.iter().any(Option::is_some) {
        row(name, vec![None; empty].into_iter().chain(means.iter().map(|mean| mean.map(ratio))));
    }
}

fn row(name: &str, cells: impl IntoIterator<Item = Option<String>>) {
    markdown::row(name, &cells.into_iter().map(Option::unwrap_or_default).collect::<Vec<_>>());
}
