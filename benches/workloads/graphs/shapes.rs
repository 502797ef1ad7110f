//! The shape of each kind of graph.

use std::iter;

use super::Values;

/// The values in a layer of [`Kind::Layers`], and in one of [`Kind::Random`].
const LAYER_WIDTH: usize = 4;
const RANDOM_WIDTH: usize = 10;

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    /// A chain of `size` values.
    Chain,
    /// `size` chains of two from one source, each shown.
    ShortChains,
    /// `size` values of one source, and their sum.
    WideDiamond,
    /// A chain of `size` values, and the sum of them all.
    ChainSum,
    /// A chain whose second value never changes, with `size` values after that one.
    CutOff,
    /// One value that reads the source `size` times.
    RepeatedReads,
    /// One value that picks one of two inputs `size` times, and the other in the next round.
    Switching,
    /// `size` layers, in which each value reads two of the layer before.
    Layers,
    /// `size` layers, in which each value reads a random one of the layer before, and by that
    /// picks one of two others.
    Random,
    /// The total of `size` values, each derived from a source of its own.
    Total,
}

impl Kind {
    pub const ALL: [Self; 10] = [
        Self::Chain,
        Self::ShortChains,
        Self::WideDiamond,
        Self::ChainSum,
        Self::CutOff,
        Self::RepeatedReads,
        Self::Switching,
        Self::Layers,
        Self::Random,
        Self::Total,
    ];

    pub fn name(self) -> &'static str {
        match self {
            Self::Chain => "chain",
            Self::ShortChains => "short-chains",
            Self::WideDiamond => "wide-diamond",
            Self::ChainSum => "chain-sum",
            Self::CutOff => "cut-off",
            Self::RepeatedReads => "repeated-reads",
            Self::Switching => "switching",
            Self::Layers => "layers",
            Self::Random => "random",
            Self::Total => "total",
        }
    }

    /// The small, the middle and the large size.
    pub fn sizes(self) -> [usize; 3] {
        match self {
            Self::Chain => [4, 40, 400],
            Self::ShortChains => [6, 60, 600],
            Self::WideDiamond => [2, 6, 60],
            Self::ChainSum => [3, 10, 100],
            Self::CutOff => [1, 4, 40],
            Self::RepeatedReads => [3, 25, 250],
            Self::Switching => [2, 16, 160],
            Self::Layers => [4, 44, 440],
            Self::Random => [3, 18, 180],
            Self::Total => [8, 80, 800],
        }
    }

    /// How many sources the graph has.
    pub(super) fn sources(self, size: usize) -> usize {
        match self {
            Self::Layers => LAYER_WIDTH,
            Self::Random => RANDOM_WIDTH,
            Self::Total => size,
            _ => 1,
        }
    }

    /// Makes the derived values, and gives the ends, which are to be shown.
    pub(super) fn build<R: Values>(self, sources: &[R::Source], size: usize) -> Vec<R::Derived> {
        let source = &sources[0];
        match self {
            Self::Chain => vec![extend::<R>(offset::<R>(source, 1), size - 1)],
            Self::ShortChains => offsets::<R>(source, size).map(next::<R>).collect(),
            Self::WideDiamond => vec![sum::<R>(offsets::<R>(source, size).collect())],
            Self::ChainSum => vec![chain_sum::<R>(source, size)],
            Self::CutOff => vec![cut_off::<R>(source, size)],
            Self::RepeatedReads => vec![repeated_reads::<R>(source.clone(), size)],
            Self::Switching => vec![switching::<R>(source.clone(), size)],
            Self::Layers => layers::<R>(sources, size),
            Self::Random => random::<R>(sources, size),
            Self::Total => vec![sum::<R>(one_each::<R>(sources))],
        }
    }
}

fn offset<R: Values>(source: &R::Source, by: i64) -> R::Derived {
    let source = source.clone();
    R::derive(move || R::read(&source) + by)
}

fn offsets<R: Values>(source: &R::Source, count: usize) -> impl Iterator<Item = R::Derived> {
    (0..count as i64).map(|by| offset::<R>(source, by))
}

/// A derived value for each source.
fn one_each<R: Values>(sources: &[R::Source]) -> Vec<R::Derived> {
    iter::zip(sources, 1..).map(|(source, by)| offset::<R>(source, by)).collect()
}

/// The next link of a chain.
fn next<R: Values>(link: R::Derived) -> R::Derived {
    R::derive(move || R::get(&link) + 1)
}

/// Adds `links` to a chain, and gives the last.
fn extend<R: Values>(first: R::Derived, links: usize) -> R::Derived {
    (0..links).fold(first, |link, _| next::<R>(link))
}

fn sum<R: Values>(values: Vec<R::Derived>) -> R::Derived {
    R::derive(move || values.iter().map(R::get).sum())
}

fn chain_sum<R: Values>(source: &R::Source, size: usize) -> R::Derived {
    let mut links = vec![offset::<R>(source, 1)];
    for last in 0..size - 1 {
        links.push(next::<R>(links[last].clone()));
    }
    sum::<R>(links)
}

fn cut_off<R: Values>(source: &R::Source, size: usize) -> R::Derived {
    let positive = offset::<R>(source, 1);
    extend::<R>(R::derive(move || R::get(&positive).signum()), size)
}

fn repeated_reads<R: Values>(source: R::Source, size: usize) -> R::Derived {
    R::derive(move || (0..size).map(|_| R::read(&source)).sum())
}

fn switching<R: Values>(source: R::Source, size: usize) -> R::Derived {
    let inputs = [offset::<R>(&source, 10), offset::<R>(&source, 20)];
    R::derive(move || (0..size).map(|_| R::get(&inputs[R::read(&source) as usize % 2])).sum())
}

fn layers<R: Values>(sources: &[R::Source], size: usize) -> Vec<R::Derived> {
    stack::<R>(sources, size, |before, at| {
        let [left, right] = [at, at + 1].map(|at| before[at % before.len()].clone());
        R::derive(move || mix(R::get(&left), R::get(&right)))
    })
}

fn random<R: Values>(sources: &[R::Source], size: usize) -> Vec<R::Derived> {
    let mut random = fastrand::Rng::with_seed(1);
    stack::<R>(sources, size, |before, _| {
        let [chooser, even, odd] = [(); 3].map(|()| before[random.usize(..before.len())].clone());
        R::derive(move || {
            let choice = R::get(&chooser);
            mix(choice, R::get(if choice % 2 == 0 { &even } else { &odd }))
        })
    })
}

/// Gives the last of `depth` layers. The first reads the sources, and `value` makes each value of
/// the others from the layer before it and its own place.
fn stack<R: Values>(
    sources: &[R::Source],
    depth: usize,
    mut value: impl FnMut(&[R::Derived], usize) -> R::Derived,
) -> Vec<R::Derived> {
    let first = one_each::<R>(sources);
    (1..depth).fold(first, |before, _| (0..before.len()).map(|at| value(&before, at)).collect())
}

/// Depends on both values at any depth, where repeated sums would overflow or wrap to zero.
#[inline]
fn mix(a: i64, b: i64) -> i64 {
    a.wrapping_mul(0x2545_F491_4F6C_DD1D).rotate_left(23).wrapping_add(b)
}
