//! Slots, and the pages of up to 32 that share a closure.

use std::collections::BTreeMap;

use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::format_ident;
use syn::ext::IdentExt;

use super::listener::{self, Opening};
use super::scope::{Captures, Name, Scope};
use crate::tokens::{code, is_editor};

/// A slot is one bit of a `u32`.
const PAGE: usize = u32::BITS as usize;

pub struct Slot {
    label: String,
    line: u32,
    body: TokenStream,
    captures: Captures,
    /// The variables and pattern names whose change dirties it.
    names: Vec<Name>,
    role: Role,
}

enum Role {
    /// It needs these names bound to their storage, which a page does once for all its slots.
    Value(Vec<Name>),
    /// Its code gives a subscription, and comes after this statement, which neighbours may share.
    Listener(Opening),
    /// No slot, but a statement that adds whole pages at this point.
    Pages,
}

impl Slot {
    /// `write` gives the code, which may use `__slot`, and the names that it depends on.
    pub fn new(
        scope: &mut Scope,
        label: &Ident,
        write: impl FnOnce(&mut Scope) -> (TokenStream, Vec<Name>),
    ) -> Self {
        let ((body, names), captures) = scope.capturing(write);
        // The editor matches the expansion with one in which a half-typed name is longer, by offsets.
        let text = if is_editor() { String::new() } else { label.unraw().to_string() };
        Self {
            label: text,
            line: line(label.span()),
            body,
            captures,
            names,
            role: Role::Value(Vec::new()),
        }
    }

    pub fn pages(body: TokenStream) -> Self {
        Self {
            label: String::new(),
            line: 0,
            body,
            captures: Captures::default(),
            names: Vec::new(),
            role: Role::Pages,
        }
    }

    pub fn needing(self, names: Vec<Name>) -> Self {
        Self { role: Role::Value(names), ..self }
    }

    pub fn listening(self, opening: Opening) -> Self {
        Self { role: Role::Listener(opening), ..self }
    }

    fn is_pages(&self) -> bool {
        matches!(self.role, Role::Pages)
    }

    /// Adds code at the end.
    pub fn then(&mut self, scope: &mut Scope, write: impl FnOnce(&mut Scope) -> TokenStream) {
        let (code, captures) = scope.capturing(write);
        self.body.extend(code);
        self.captures.extend(captures);
    }
}

/// Makes a slot's code run one time, untracked.
pub fn once(body: &TokenStream) -> TokenStream {
    code!(let __Some(_untracked) = __slot.once() else { return }; #body)
}

fn line(span: Span) -> u32 {
    let line = if proc_macro::is_available() { span.unwrap().line() } else { 0 };
    u32::try_from(line).unwrap_or(u32::MAX)
}

fn captures(slots: &[Slot]) -> Captures {
    let mut captures = Captures::default();
    slots.iter().for_each(|slot| captures.extend(slot.captures.clone()));
    captures
}

/// The statements that add `slots` to `__block`.
pub fn pages(scope: &mut Scope, slots: &[Slot], movable: Captures) -> TokenStream {
    let runs = slots.chunk_by(|one, next| !one.is_pages() && !next.is_pages());
    let runs: Vec<_> = runs.flat_map(|run| run.chunks(PAGE)).collect();
    let pages = runs.iter().zip(clones(&runs, movable)).map(|(run, cloned)| {
        if run[0].is_pages() {
            return run[0].body.clone();
        }
        let closure = closure(scope, run, &cloned);
        page(scope, run, &closure)
    });
    pages.collect()
}

/// Statements that make the closures of all the lists now, and for each list those that add it later.
pub fn deferred<const N: usize>(
    scope: &mut Scope,
    lists: [&[Slot]; N],
    movable: Captures,
) -> (TokenStream, [TokenStream; N]) {
    let runs: Vec<_> = lists.iter().flat_map(|slots| slots.chunks(PAGE)).collect();
    let mut clones = clones(&runs, movable).into_iter().enumerate();
    let mut closures = TokenStream::new();
    let lists = lists.map(|slots| {
        let (pages, captures) = scope.capturing(|scope| {
            let pages = slots.chunks(PAGE).zip(&mut clones).map(|(run, (number, cloned))| {
                let local = format_ident!("__page_{number}", span = Span::mixed_site());
                let closure = closure(scope, run, &cloned);
                closures.extend(code!(let #local = __binding::evaluator(#closure);));
                page(scope, run, &code!(#local))
            });
            pages.collect::<TokenStream>()
        });
        captures.around(&code!(__binding::later(move |__block| { #pages })))
    });
    (closures, lists)
}

/// What each page clones. The last that uses one of the `movable` locals takes it instead.
fn clones(pages: &[&[Slot]], mut movable: Captures) -> Vec<Captures> {
    let clones = pages.iter().rev().map(|slots| {
        let captures = captures(slots);
        let cloned = captures.without(&movable);
        movable.remove(&captures);
        cloned
    });
    let mut clones: Vec<_> = clones.collect();
    clones.reverse();
    clones
}

fn page(scope: &mut Scope, slots: &[Slot], closure: &TokenStream) -> TokenStream {
    let (mut dependents, mut listeners) = (BTreeMap::new(), 0);
    for (index, slot) in slots.iter().enumerate() {
        for name in slot.names.iter().filter(|name| !name.is_id()) {
            dependents.entry(name.identity()).or_insert((name, 0_u32)).1 |= 1 << index;
        }
        listeners |= u32::from(matches!(slot.role, Role::Listener(_))) << index;
    }
    let dependents = dependents.into_values().map(|(name, mask)| {
        let storage = scope.storage(name);
        code!((#storage.source(), #mask))
    });
    let sites = slots.iter().map(|Slot { label, line, .. }| code!((#label, #line)));
    let count = slots.len();
    code! {
        __block.page::<#count, _, _>(
            || &__binding::Site { file: ::core::file!(), slots: &[#(#sites),*], listeners: #listeners },
            &[#(#dependents),*],
            #closure,
        );
    }
}

fn closure(scope: &mut Scope, slots: &[Slot], cloned: &Captures) -> TokenStream {
    let mut needed = BTreeMap::new();
    for slot in slots {
        if let Role::Value(names) = &slot.role {
            needed.extend(names.iter().map(|name| (&name.text, name)));
        }
    }
    let (needed, arms) = (needed.into_values().map(|name| scope.binding(name)), arms(slots));
    cloned.around(&code!(move |__slot| { #(#needed)* match __slot.index() { #arms _ => {} } }))
}

/// An arm for each value, and one for each run of listeners that open alike.
fn arms(slots: &[Slot]) -> TokenStream {
    let open_alike = |one: &Slot, next: &Slot| matches!((&one.role, &next.role), (Role::Listener(one), Role::Listener(next)) if one == next);
    let (mut indexes, mut arms) = ((0..).map(Literal::usize_unsuffixed), TokenStream::new());
    for run in slots.chunk_by(open_alike) {
        let indexes: Vec<_> = indexes.by_ref().take(run.len()).collect();
        let (first, body) = (&indexes[0], &run[0].body);
        let Role::Listener(opening) = &run[0].role else {
            arms.extend(code!(#first => { #body }));
            continue;
        };
        let (others, bodies) = (&indexes[1..], run[1..].iter().map(|slot| &slot.body));
        let subscription = if others.is_empty() {
            code!({ #body })
        } else {
            code!(match __slot.index() { #(#others => { #bodies })* _ => { #body } })
        };
        let opening = listener::open(opening);
        let body = once(&code!(#opening __slot.keep(#subscription);));
        arms.extend(code!(#(#indexes)|* => { #body }));
    }
    arms
}
