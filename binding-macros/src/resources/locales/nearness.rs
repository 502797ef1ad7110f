//! Ranks the app's languages for one locale.

use unic_langid::LanguageIdentifier;

use crate::resources::cldr::tags::{self, Meaning};

/// Norwegian in general, Bokmål and Nynorsk. Each serves for the others, in this order.
const NORWEGIAN: [&str; 3] = ["no", "nb", "nn"];
/// The regions whose English and Spanish are best known among those with the same parent locale.
const LEADING_REGIONS: [&str; 2] = ["GB", "MX"];

/// A folder's language, or one that a user asks for.
#[derive(Clone)]
pub struct Locale {
    /// As it is written.
    pub tag: LanguageIdentifier,
    pub meaning: Meaning,
}

/// How a folder's region relates to the wanted one, nearest first.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Region {
    /// The wanted region is 0 steps away, and its parent 1.
    Ancestor(usize),
    /// They have a parent region in common, as `en-GB` and `en-AU` have `en-001`.
    Sibling,
    Unnamed,
    Main,
    Other,
}

/// How a folder's variants relate to the wanted ones, nearest first.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Variants {
    Same,
    Unnamed,
    Other,
}

impl Locale {
    pub fn new(tag: LanguageIdentifier) -> Self {
        Self { meaning: tags::meaning(&tag.to_string()), tag }
    }

    /// The codes of the languages whose readers this one can serve.
    pub fn family(&self) -> Vec<&str> {
        let language = self.meaning.language.as_str();
        if NORWEGIAN.contains(&language) { NORWEGIAN.to_vec() } else { vec![language] }
    }

    /// The index of the folder that serves this locale best.
    pub fn nearest(&self, folders: &[(usize, &Locale)]) -> Option<usize> {
        // A folder that names no script may be in any, so it is a last resort for all of them.
        let readable = folders
            .iter()
            .filter(|(_, folder)| self.has_script_of(folder) || !folder.meaning.names_script);
        let nearest = readable.min_by_key(|(_, folder)| {
            let regions = &folder.meaning.regions;
            let leads = regions.first().is_some_and(|it| LEADING_REGIONS.contains(&it.as_str()));
            (
                folder.tag != self.tag,
                !self.has_script_of(folder),
                self.language_distance(folder),
                self.variants_of(folder),
                self.region_of(folder),
                // The rest decides among equals.
                (regions.len(), !leads, folder.tag.language != self.tag.language),
                !folder.meaning.names_script,
            )
        });
        nearest.map(|(index, _)| *index)
    }

    /// Whether `folder` is this locale in a more general form, or under another name.
    fn inherits_from(&self, folder: &Self) -> bool {
        let (own, other) = (self.meaning.language.as_str(), folder.meaning.language.as_str());
        (own == other || matches!((own, other), ("nb" | "nn", "no") | ("no", "nb")))
            && self.has_script_of(folder)
            && self.variants_of(folder) != Variants::Other
            && matches!(self.region_of(folder), Region::Ancestor(_) | Region::Unnamed)
    }

    fn has_script_of(&self, folder: &Self) -> bool {
        self.meaning.script.is_none() || self.meaning.script == folder.meaning.script
    }

    /// `None`, which sorts first, is for the same language.
    fn language_distance(&self, folder: &Self) -> Option<usize> {
        let other = &folder.meaning.language;
        NORWEGIAN.iter().position(|code| code == other && *code != self.meaning.language)
    }

    fn variants_of(&self, folder: &Self) -> Variants {
        match folder.tag.variants().len() {
            0 => Variants::Unnamed,
            _ if folder.tag.variants().eq(self.tag.variants()) => Variants::Same,
            _ => Variants::Other,
        }
    }

    fn region_of(&self, folder: &Self) -> Region {
        let (wanted, offered) = (&self.meaning.regions, &folder.meaning.regions);
        let Some(region) = offered.first() else { return Region::Unnamed };
        match wanted.iter().position(|ancestor| ancestor == region) {
            Some(steps) => Region::Ancestor(steps),
            None if wanted.last() == offered.last() => Region::Sibling,
            None if folder.meaning.main_region.as_ref() == Some(region) => Region::Main,
            None => Region::Other,
        }
    }
}

/// The folders that have what the one at `index` lacks, nearest first. The fallback is at index 0.
pub fn stand_ins(folders: &[Locale], index: usize) -> Vec<usize> {
    let mut found = general_forms(folders, index);
    // The fallback's messages may use terms from its own general forms.
    for other in [0].into_iter().chain(general_forms(folders, 0)) {
        if other != index && !found.contains(&other) {
            found.push(other);
        }
    }
    found
}

fn general_forms(folders: &[Locale], index: usize) -> Vec<usize> {
    let own = &folders[index];
    // A shorter form of the tag counts even in another script, as `sr` does for `sr-Latn`.
    let is_general =
        |other: &Locale| own.inherits_from(other) || other.tag.matches(&own.tag, true, false);
    let mut found: Vec<_> =
        (0..folders.len()).filter(|at| *at != index && is_general(&folders[*at])).collect();
    found.sort_by_key(|at| {
        let other = &folders[*at];
        (
            !own.inherits_from(other),
            own.language_distance(other),
            own.region_of(other),
            own.variants_of(other),
            !other.meaning.names_script,
        )
    });
    found
}
