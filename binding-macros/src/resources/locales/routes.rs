//! Works out the nearest folder for every locale, so that a program needs only the answers.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use unic_langid::LanguageIdentifier;
use unic_langid::subtags::Variant;

use super::Locale;
use crate::resources::cldr::tags;

/// A script for private use, which stands for all those that no folder is in.
const UNKNOWN_SCRIPT: &str = "Qaaa";

/// The routes of one language, under each of its codes. The first that fits a locale holds.
pub struct Group {
    pub languages: Vec<String>,
    pub routes: Vec<(Script, Route)>,
}

#[derive(Clone)]
pub enum Script {
    Named(String),
    Unnamed,
    Any,
}

#[derive(PartialEq)]
pub struct Route {
    pub variants: Vec<Variant>,
    /// If there are none, every region fits.
    pub regions: Vec<String>,
    /// The folder, by index.
    pub target: Option<usize>,
}

pub fn groups(folders: &[Locale]) -> Vec<Group> {
    let aliases = tags::aliases();
    // The folders that can serve each code.
    let mut served = BTreeMap::<&str, Vec<_>>::new();
    for (index, folder) in folders.iter().enumerate() {
        let family = folder.family();
        let old = aliases.iter().filter(|(_, language)| family.contains(&language.as_str()));
        let mut codes: BTreeSet<_> = old.map(|(code, _)| code.as_str()).collect();
        codes.extend(family.iter().copied().chain([folder.tag.language.as_str()]));
        codes.into_iter().for_each(|code| served.entry(code).or_default().push((index, folder)));
    }

    // Codes of one meaning share their routes, unless one of them names some of the folders.
    let mut groups: Vec<(_, Group)> = Vec::new();
    for (code, folders) in served {
        let named = folders.iter().filter(|(_, it)| it.tag.language == code && folders.len() > 1);
        let key = (tags::meaning(code), named.map(|(index, _)| *index).collect::<Vec<_>>());
        match groups.iter_mut().find(|(known, _)| *known == key) {
            Some((_, group)) => group.languages.push(code.to_owned()),
            None => {
                let routes = by_script(code, &folders);
                groups.push((key, Group { languages: vec![code.to_owned()], routes }));
            }
        }
    }
    groups.into_iter().map(|(_, group)| group).collect()
}

fn by_script(code: &str, folders: &[(usize, &Locale)]) -> Vec<(Script, Route)> {
    // Most languages have one folder, which serves all of their locales.
    if let [(index, folder)] = folders
        && !folder.meaning.names_script
    {
        let route = Route { variants: Vec::new(), regions: Vec::new(), target: Some(*index) };
        return vec![(Script::Any, route)];
    }
    let Ok(general) = code.parse::<LanguageIdentifier>() else { return Vec::new() };
    let named = folders.iter().filter_map(|(_, it)| Some(it.tag.region?.to_string()));
    let regions: BTreeSet<_> = tags::all_regions().chain(named).collect();
    let regional = regions.iter().map(|region| region.parse().ok());
    let mut wanted: Vec<_> = [None]
        .into_iter()
        .chain(regional)
        .map(|region| {
            Locale::new(LanguageIdentifier::from_parts(general.language, None, region, &[]))
        })
        .collect();

    let mut kinds = vec![(Script::Unnamed, by_variants(&mut wanted, folders))];
    let mut in_script = |script: &str| {
        for locale in &mut wanted {
            locale.tag.script = script.parse().ok();
            locale.meaning.script = Some(script.to_owned());
        }
        by_variants(&mut wanted, folders)
    };
    let scripts: BTreeSet<_> = folders.iter().flat_map(|(_, it)| &it.meaning.script).collect();
    kinds.extend(scripts.into_iter().map(|it| (Script::Named(it.clone()), in_script(it))));
    let others = in_script(UNKNOWN_SCRIPT);
    kinds.retain(|(_, routes)| *routes != others);
    kinds.push((Script::Any, others));
    let routes = kinds
        .into_iter()
        .flat_map(|(script, routes)| routes.into_iter().map(move |route| (script.clone(), route)));
    routes.collect()
}

/// The first of `wanted` has no region, and the others have one each.
fn by_variants(wanted: &mut [Locale], folders: &[(usize, &Locale)]) -> Vec<Route> {
    let named = folders.iter().map(|(_, folder)| folder.tag.variants().copied().collect());
    let longest_first: BTreeSet<(_, Vec<_>)> =
        named.chain([Vec::new()]).map(|it: Vec<_>| (Reverse(it.len()), it)).collect();
    let mut routes = Vec::new();
    for (_, variants) in longest_first {
        wanted.iter_mut().for_each(|locale| locale.tag.set_variants(&variants));
        let usual = wanted[0].nearest(folders);
        let mut exceptions = BTreeMap::<_, Vec<_>>::new();
        for locale in &wanted[1..] {
            let target = locale.nearest(folders);
            if target != usual {
                exceptions
                    .entry(target)
                    .or_default()
                    .extend(locale.tag.region.map(|it| it.to_string()));
            }
        }
        let all = exceptions.into_iter().chain([(usual, Vec::new())]);
        routes.extend(all.map(|(target, regions)| Route {
            variants: variants.clone(),
            regions,
            target,
        }));
    }
    routes
}
