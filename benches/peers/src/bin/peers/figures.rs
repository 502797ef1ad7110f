//! Measurements. They are saved, so that ours can be measured alone and still be compared.

use std::collections::BTreeMap;
use std::fmt::Display;
use std::fs;

use peers::Entrant;

use crate::{Result, child};

const FILE: &str = "figures.tsv";

/// Figures by row and runtime.
#[derive(Default)]
pub struct Figures(BTreeMap<String, f64>);

impl Figures {
    pub fn load() -> Result<Self> {
        let text = fs::read_to_string(child::beside_program(FILE)?).unwrap_or_default();
        let entry = |line: &str| {
            let (key, figure) = line.rsplit_once('\t')?;
            Some((key.to_owned(), figure.parse().ok()?))
        };
        Ok(Self(text.lines().filter_map(entry).collect()))
    }

    pub fn save(&self) -> Result<()> {
        let lines = self.0.iter().map(|(key, figure)| format!("{key}\t{figure}\n"));
        Ok(fs::write(child::beside_program(FILE)?, lines.collect::<String>())?)
    }

    pub fn get(&self, row: impl Display, entrant: Entrant) -> Option<f64> {
        self.0.get(&format!("{row}\t{}", entrant.name())).copied()
    }

    pub fn set(&mut self, row: impl Display, entrant: Entrant, figure: f64) {
        self.0.insert(format!("{row}\t{}", entrant.name()), figure);
    }

    pub fn best_peer(&self, row: impl Display) -> Option<(Entrant, f64)> {
        let peers = Entrant::ALL.into_iter().filter(|entrant| entrant.is_peer());
        peers
            .filter_map(|peer| Some((peer, self.get(&row, peer)?)))
            .min_by(|a, b| a.1.total_cmp(&b.1))
    }

    /// Binding's figure over the best peer's.
    pub fn ratio(&self, row: impl Display) -> Option<f64> {
        Some(self.get(&row, Entrant::Binding)? / self.best_peer(&row)?.1)
    }
}
