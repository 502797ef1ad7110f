//! Writes down a language's digits and marks, so that the app carries those of no other.

use binding_numerals::Numerals;
use proc_macro2::TokenStream;

use crate::tokens::code;

pub fn of(tag: &str) -> TokenStream {
    let Numerals {
        digits,
        minus,
        decimal_mark,
        group_mark,
        last_group,
        other_groups,
        fewest_leading,
    } = Numerals::of(tag, None).unwrap_or(Numerals::NEUTRAL);
    code! {
        Numerals {
            digits: [#(#digits),*], minus: #minus, decimal_mark: #decimal_mark, group_mark: #group_mark,
            last_group: #last_group, other_groups: #other_groups, fewest_leading: #fewest_leading
        }
    }
}
