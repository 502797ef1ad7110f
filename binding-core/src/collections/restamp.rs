//! Finding which of a list's new values are the old ones, by comparing them.

use super::Stamp;
use super::difference::equal_runs;
use super::matching::common_ends;

/// The stamps for `new`. An equal value keeps its stamp, and one in the place of another revises it.
pub(crate) fn restamp<T>(
    old: &[T],
    stamps: &[Stamp],
    new: &[T],
    equal: Option<fn(&T, &T) -> bool>,
) -> Vec<Stamp> {
    let mut runs = Vec::new();
    if let Some(equal) = equal {
        let (start, end) = common_ends(old.len(), new.len(), |a, b| equal(&old[a], &new[b]));
        runs.push((0, 0, start));
        let (olds, news) = (&old[start..old.len() - end], &new[start..new.len() - end]);
        let between = equal_runs(olds.len(), news.len(), &|a, b| equal(&olds[a], &news[b]));
        runs.extend(between.into_iter().map(|(from, to, len)| (start + from, start + to, len)));
        runs.push((old.len() - end, new.len() - end, end));
    }
    runs.push((old.len(), new.len(), 0));

    let mut restamped = Vec::with_capacity(new.len());
    let mut next_old = 0;
    for (old_start, new_start, len) in runs {
        let replaced = stamps[next_old..old_start].iter().map(|stamp| stamp.revised());
        restamped.extend(
            replaced.chain(std::iter::repeat_with(Stamp::new)).take(new_start - restamped.len()),
        );
        next_old = old_start + len;
        restamped.extend(&stamps[old_start..next_old]);
    }
    restamped
}
