//! The columns of a grid, or its rows. The same rules size both, and call either a track.

use std::ops::Range;

use super::share::{Claim, share};

/// What each track asks for on behalf of the children in it.
pub(super) struct Tracks {
    claims: Vec<Claim>,
    gap: usize,
}

impl Tracks {
    /// Takes the tracks that each child covers, and what it asks for.
    pub fn new(mut children: Vec<(Range<usize>, Claim)>, gap: usize) -> Self {
        let count = children.iter().map(|(covered, _)| covered.end).max().unwrap_or(0);
        let mut claims = vec![Claim { least: 0, natural: 0, weight: 0, stretches: false }; count];
        // A child that spans tracks adds only what those lack once they hold their own children.
        children.sort_by_key(|(covered, _)| covered.len());
        for (covered, child) in children {
            let gaps = (covered.len() - 1) * gap;
            let tracks = &mut claims[covered];
            pass_on_flexibility(tracks, child);
            grow(tracks, child.least.saturating_sub(gaps), |track| &mut track.least);
            tracks.iter_mut().for_each(|track| track.natural = track.natural.max(track.least));
            grow(tracks, child.natural.saturating_sub(gaps), |track| &mut track.natural);
        }
        Self { claims, gap }
    }

    /// The length of all the tracks at one of their sizes, with the gaps.
    pub fn total(&self, size: impl Fn(&Claim) -> usize) -> usize {
        self.claims.iter().map(size).sum::<usize>() + self.gaps() * self.gap
    }

    /// Narrows the gaps, where those would leave a track with none of `room`.
    pub fn squeezed_into(self, room: usize) -> Self {
        let filled = self.claims.iter().filter(|claim| claim.natural > 0).count();
        Self { gap: self.gap.min(room.saturating_sub(filled) / self.gaps().max(1)), ..self }
    }

    /// Where each track is within `room`, which must hold the gaps.
    pub fn divide(&self, room: usize) -> Vec<Range<usize>> {
        let sizes = share(&self.claims, room - self.gaps() * self.gap);
        let places = sizes.into_iter().scan(0, |next, size| {
            let start = *next;
            *next += size + self.gap;
            Some(start..start + size)
        });
        places.collect()
    }

    fn gaps(&self) -> usize {
        self.claims.len().saturating_sub(1)
    }
}

/// Sees that spare room reaches a child which asks for it, by way of its last track if no other takes any.
fn pass_on_flexibility(tracks: &mut [Claim], child: Claim) {
    let needs_weight = tracks.len() == 1 || tracks.iter().all(|track| track.weight == 0);
    let taker = tracks.iter().rposition(is_flexible).unwrap_or(tracks.len() - 1);
    let taker = &mut tracks[taker];
    taker.stretches |= child.stretches;
    if needs_weight {
        taker.weight = taker.weight.max(child.weight);
    }
}

/// Makes the tracks' sizes add up to `needed` at least. The flexible ones grow, or else the last, so that a
/// long note across a form does not push the fields away from their labels.
fn grow(tracks: &mut [Claim], needed: usize, size: impl Fn(&mut Claim) -> &mut usize) {
    let mut lacking = needed.saturating_sub(tracks.iter_mut().map(|track| *size(track)).sum());
    let mut takers = tracks.iter().filter(|track| is_flexible(track)).count();
    for track in tracks.iter_mut().filter(|track| is_flexible(track)) {
        let part = lacking / takers;
        *size(track) += part;
        (lacking, takers) = (lacking - part, takers - 1);
    }
    if let Some(last) = tracks.last_mut() {
        *size(last) += lacking;
    }
}

fn is_flexible(track: &Claim) -> bool {
    track.weight > 0 || track.stretches
}
