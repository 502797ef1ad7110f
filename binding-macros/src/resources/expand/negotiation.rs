//! Writes the routes from locales to languages.

use proc_macro2::TokenStream;

use super::texts::option;
use crate::resources::locales::routes::{Group, Script};
use crate::tokens::code;

/// The routes of one language, each with a comma after it.
pub fn routes(group: &Group) -> TokenStream {
    let languages = group.languages.join(" ");
    let routes = group.routes.iter().map(|(script, route)| {
        let script = match script {
            Script::Named(name) => code!(Named(#name)),
            Script::Unnamed => code!(Unnamed),
            Script::Any => code!(Any),
        };
        let variants = route.variants.iter().map(|it| it.as_str()).collect::<Vec<_>>().join(" ");
        let (regions, target) = (route.regions.join(" "), option(route.target));
        code! {
            Route { languages: #languages, script: Script::#script, variants: #variants, regions: #regions, target: #target },
        }
    });
    routes.collect()
}
