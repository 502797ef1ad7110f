//! Slots, and the pages of up to 32 that share a closure.

use std::collections::BTreeMap;

use proc_macro2::{Ident, Literal, Span, TokenStream};
use syn::ext::IdentExt;

use super::scope::{Captures, Kind, Name, Scope};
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

#[derive(Clone, Copy, PartialEq)]
enum Role {
    Value,
    Listener,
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
        Self { label: text, line: line(label.span()), body, captures, names, role: Role::Value }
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

    pub fn listening(self) -> Self {
        Self { role: Role::Listener, ..self }
    }

    /// Adds code at the end.
    pub fn then(&mut self, scope: &mut Scope, write: impl FnOnce(&mut Scope) -> TokenStream) {
        let (code, captures) = scope.capturing(write);
        self.body.extend(code);
        self.captures.extend(captures);
    }
}

/// Makes a slot's code run one time, untracked.
pub fn once(body: &TokenStream) -> (TokenStream, Vec<Name>) {
    (code!(let __binding::Some(_untracked) = __slot.once() else { return }; #body), Vec::new())
}

fn line(span: Span) -> u32 {
    let line = if proc_macro::is_available() { span.unwrap().line() } else { 0 };
    u32::try_from(line).unwrap_or(u32::MAX)
}

pub fn captures(slots: &[Slot]) -> Captures {
    let mut captures = Captures::default();
    slots.iter().for_each(|slot| captures.extend(slot.captures.clone()));
    captures
}

pub fn pages(scope: &mut Scope, slots: Vec<Slot>) -> TokenStream {
    let mut slots = slots.into_iter().peekable();
    let mut output = TokenStream::new();
    while let Some(first) = slots.next() {
        output.extend(if first.role == Role::Pages {
            first.body
        } else {
            let rest = std::iter::from_fn(|| slots.next_if(|slot| slot.role != Role::Pages));
            page(scope, [first].into_iter().chain(rest.take(PAGE - 1)).collect())
        });
    }
    output
}

fn page(scope: &mut Scope, slots: Vec<Slot>) -> TokenStream {
    let count = slots.len();
    let (mut captures, mut listeners) = (Captures::default(), 0);
    let mut dependents = BTreeMap::new();
    let (mut sites, mut arms) = (Vec::new(), Vec::new());
    for (index, Slot { label, line, body, captures: own, names, role }) in
        slots.into_iter().enumerate()
    {
        for name in names.into_iter().filter(|name| !matches!(name.kind, Kind::Id { .. })) {
            let storage = scope.storage(&name);
            dependents.entry(storage.to_string()).or_insert((storage, 0_u32)).1 |= 1 << index;
        }
        captures.extend(own);
        listeners |= u32::from(role == Role::Listener) << index;
        sites.push(code!((#label, #line)));
        let index = Literal::usize_unsuffixed(index);
        arms.push(code!(#index => { #body }));
    }
    let dependents = dependents.values().map(|(storage, mask)| code!((#storage.source(), #mask)));
    let closure = captures.around(&code!(move |__slot| match __slot.index() { #(#arms)* _ => {} }));
    code! {
        __block.page::<#count, _, _>(
            || &__binding::Site { file: ::core::file!(), slots: &[#(#sites),*], listeners: #listeners },
            &[#(#dependents),*],
            #closure,
        );
    }
}
