//! Postfix chains: a root, and then fields, indexes, `?` and method calls.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote};
use syn::{Expr, ExprMethodCall, Lifetime, Member};

use super::{Form, Local, Operand, Rewriter};
use crate::tokens::{code_at, focus, is_lowercase};

/// The methods of the standard library that take a `self` which is often not `Copy`.
const BY_VALUE: &[&str] = &[
    "and",
    "and_then",
    "chain",
    "cloned",
    "copied",
    "err",
    "expect",
    "filter",
    "flatten",
    "into",
    "is_err_and",
    "is_none_or",
    "is_ok_and",
    "is_some_and",
    "map",
    "map_err",
    "map_or",
    "map_or_else",
    "max",
    "min",
    "ok",
    "ok_or",
    "or",
    "or_else",
    "rev",
    "step_by",
    "try_into",
    "unwrap",
    "unwrap_or",
    "unwrap_or_default",
    "unwrap_or_else",
    "zip",
];

/// The methods of an observable itself, whose receiver is therefore not read.
const OF_HOLDER: &[&str] = &["live_data", "update", "with"];

/// The methods of a list that keep their closure.
const KEEPING: &[&str] = &["filtered", "sorted_by", "sorted_by_key"];

/// What is done with the end of a chain.
#[derive(Clone, Copy, PartialEq)]
pub enum Use {
    Read,
    Borrow,
    /// It goes to `__parameter`, which may want the observable itself.
    Parameter,
}

/// Splits a chain into its root and its steps, each of which is the chain up to there.
pub fn steps(mut expression: &Expr) -> (&Expr, Vec<&Expr>) {
    let mut steps = Vec::new();
    loop {
        let base = match expression {
            Expr::Field(field) => &field.base,
            Expr::Index(index) => &index.expr,
            Expr::Try(unwrap) => &unwrap.expr,
            Expr::MethodCall(call) => &call.receiver,
            Expr::Group(group) => {
                expression = &group.expr;
                continue;
            }
            _ => break,
        };
        steps.push(expression);
        expression = base;
    }
    steps.reverse();
    (expression, steps)
}

pub fn ident(expression: &Expr) -> Option<&Ident> {
    match expression {
        Expr::Path(path) if path.qself.is_none() => path.path.get_ident(),
        _ => None,
    }
}

/// The name that a chain starts from, if it starts from one.
pub fn root_name(expression: &Expr) -> Option<&Ident> {
    ident(steps(expression).0)
}

/// What `method` is called on, for a value in `place`: a clone if it takes `self`, or else the place.
pub fn receiver(place: &TokenStream, method: &Ident, span: Span) -> TokenStream {
    let name = method.to_string();
    if name.starts_with("into_") || BY_VALUE.contains(&name.as_str()) {
        code_at!(span=> __Receiver(&#place).__owned())
    } else {
        code_at!(span=> (*__Receiver(&#place).__borrowed()))
    }
}

/// Whether it is a name and fields alone.
pub fn is_path(expression: &Expr) -> bool {
    steps(expression).1.iter().all(|step| matches!(step, Expr::Field(_)))
}

pub fn is_range(index: &syn::ExprIndex) -> bool {
    matches!(*index.index, Expr::Range(_))
}

fn may_be_missing(step: &Expr) -> bool {
    matches!(step, Expr::Try(_)) || matches!(step, Expr::Index(index) if !is_range(index))
}

/// The chain so far.
struct Link {
    tokens: TokenStream,
    is_place: bool,
    /// Whether it may be an observable that is still to be read.
    is_unread: bool,
    /// Whether its guards go into locals, which outlive the block.
    hoists: bool,
    /// Where the variable stands, if the tokens are its guard and not yet its place.
    guard: Option<Span>,
}

impl Link {
    fn read(tokens: TokenStream, is_place: bool, hoists: bool) -> Self {
        Self { tokens, is_place, is_unread: false, hoists, guard: None }
    }

    fn unread(place: TokenStream, hoists: bool) -> Self {
        Self { is_unread: true, ..Self::read(place, true, hoists) }
    }

    fn place(self) -> TokenStream {
        let tokens = self.tokens;
        match self.guard {
            Some(span) => code_at!(span=> (*#tokens)),
            None => tokens,
        }
    }

    fn reader(self, span: Span) -> TokenStream {
        let tokens = self.tokens;
        match self.guard {
            Some(_) => code_at!(span=> __ReadVariable(&#tokens)),
            None => code_at!(span=> __Read(&#tokens)),
        }
    }
}

impl Rewriter<'_> {
    pub(super) fn is_rooted(&self, expression: &Expr) -> bool {
        root_name(expression).is_some_and(|root| match self.local(root) {
            Some(local) => !matches!(local, Local::Plain),
            None => self.is_layout_name(root),
        })
    }

    /// The operand of `&`.
    pub(super) fn borrowed(&mut self, expression: &Expr) -> TokenStream {
        if steps(expression).1.is_empty() && ident(expression).is_none() {
            return self.operand(expression).into_tokens();
        }
        self.chain(expression, Use::Borrow).into_tokens()
    }

    pub(super) fn chain(&mut self, expression: &Expr, usage: Use) -> Operand {
        let span = focus(expression);
        // In a closure, `?` and `[]` on the closure's own values are Rust's.
        let is_ours =
            !(self.context.in_closure || self.is_in_listener) || self.is_rooted(expression);
        let can_miss = is_ours && steps(expression).1.iter().any(|step| may_be_missing(step));
        if !can_miss || self.context.fallback.is_some() {
            let exit = self.context.fallback.clone().filter(|_| is_ours);
            return self.follow(expression, usage, exit.as_ref());
        }
        let exit = self.label(span);
        let found = self.scoped(|this| {
            this.context.in_block = true;
            this.follow(expression, Use::Read, Some(&exit))
        });
        let may_borrow = found.may_borrow;
        let value = found.by_value(span);
        let tokens = code_at!(span=> __binding::or_default(#exit: { __Some(#value) }));
        Operand { tokens, form: Form::Value, may_borrow }
    }

    fn follow(&mut self, expression: &Expr, usage: Use, exit: Option<&Lifetime>) -> Operand {
        let (root, steps) = steps(expression);
        let has_call = steps.iter().any(|step| matches!(step, Expr::MethodCall(_)));
        let hoists =
            self.context.in_block && !self.context.in_closure && (has_call || usage == Use::Borrow);
        let (mut link, taken) = self.root(root, &steps, hoists);

        for step in &steps[taken..] {
            link = match step {
                Expr::MethodCall(call) => self.call(link, call),
                _ => {
                    let link = self.read(link, focus(step));
                    self.step(link, step, exit)
                }
            };
        }
        let span = focus(expression);
        if usage == Use::Parameter && link.is_unread {
            let place = link.place();
            let tokens = code_at!(span=> (*__binding::ReadFor::new(&#place, __parameter).__read()));
            return Operand { tokens, form: Form::Place, may_borrow: false };
        }
        if link.is_unread && !link.hoists && !self.releases {
            let tokens = link.reader(span);
            return Operand { tokens, form: Form::Reader(span), may_borrow: has_call };
        }
        let Link { tokens, is_place, .. } = self.read(link, span);
        Operand { tokens, form: Form::of(is_place), may_borrow: has_call }
    }

    /// Also says how many of the steps the root takes in.
    fn root(&mut self, root: &Expr, steps: &[&Expr], hoists: bool) -> (Link, usize) {
        let plain = |tokens, is_place| Link::read(tokens, is_place, false);
        let Some(ident) = ident(root) else {
            if let Expr::Path(path) = root {
                return (plain(path.to_token_stream(), false), 0);
            }
            let operand = self.operand(root);
            let is_place = operand.is_place();
            return (plain(operand.into_tokens(), is_place), 0);
        };
        let name = self.local(ident).is_none().then(|| self.scope.find(ident)).flatten();
        if let (Some(name), Some(Expr::Field(syn::ExprField { member: Member::Named(member), .. }))) =
            (&name, steps.first())
            && let Some(observable) = self.scope.attribute_of(name, member)
        {
            return (Link::unread(quote!(#observable), hoists), 1);
        }
        if name.as_ref().is_some_and(|name| !name.is_id()) {
            let span = ident.span();
            self.use_name(ident);
            let guard = self.released(code_at!(span=> #ident.borrow()), span);
            if hoists || self.releases {
                return (Link::unread(self.behind(&guard, hoists, span), hoists), 0);
            }
            return (Link { guard: Some(span), ..Link::unread(guard, false) }, 0);
        }
        let link = match self.name(ident) {
            Some(view) if name.is_some() => Link::read(view, true, hoists),
            Some(place) => Link::unread(place, false),
            None => {
                self.has_unknown_name |= self.local(ident).is_none() && is_lowercase(ident);
                plain(quote!(#ident), false)
            }
        };
        (link, 0)
    }

    fn released(&self, guard: TokenStream, span: Span) -> TokenStream {
        if self.releases { code_at!(span=> __binding::Release(#guard).__release()) } else { guard }
    }

    /// The place behind `guard`, which is kept until the whole expression has ended.
    fn hoisted(&mut self, guard: &TokenStream, span: Span) -> TokenStream {
        let local = self.guard(span);
        code_at!(span=> (*{ #local = #guard; &*#local }))
    }

    fn behind(&mut self, guard: &TokenStream, hoists: bool, span: Span) -> TokenStream {
        if hoists { self.hoisted(guard, span) } else { code_at!(span=> (*#guard)) }
    }

    fn read(&mut self, link: Link, span: Span) -> Link {
        if !link.is_unread {
            return link;
        }
        let (hoists, reader) = (link.hoists, link.reader(span));
        let guard = self.released(code_at!(span=> #reader.__read()), span);
        Link::read(self.behind(&guard, hoists, span), true, hoists)
    }

    fn step(&mut self, base: Link, step: &Expr, exit: Option<&Lifetime>) -> Link {
        let (Link { tokens: base, is_place, hoists, .. }, span) = (base, focus(step));
        let or_exit = |option| code_at!(span=> match #option { __Some(__found) => __found, __None => break #exit __None });
        let place = |tokens| Link::unread(tokens, hoists);
        match step {
            Expr::Field(syn::ExprField { dot_token, member, .. }) => {
                place(quote!(#base #dot_token #member))
            }
            Expr::Index(index) if exit.is_some() && !is_range(index) => {
                let key = self.operand(&index.index).into_tokens();
                let found =
                    or_exit(code_at!(span=> __binding::Indexed::new(&#base, &(#key)).lookup()));
                place(self.behind(&self.released(found, span), hoists, span))
            }
            Expr::Index(index) => {
                let key = self.value(&index.index);
                place(code_at!(index.bracket_token.span.join()=> #base[#key]))
            }
            Expr::Try(unwrap) if exit.is_none() => {
                let question = unwrap.question_token;
                let value = Operand { tokens: base, form: Form::of(is_place), may_borrow: false }
                    .by_value(span);
                Link::read(quote!(#value #question), false, hoists)
            }
            _ if is_place => {
                let found = or_exit(code_at!(span=> __binding::Optional::present_ref(&#base)));
                place(code_at!(span=> (*#found)))
            }
            _ => {
                let base = self.unless_failed(base, span);
                let found = or_exit(code_at!(span=> __binding::present(#base)));
                Link::read(code_at!(span=> (#found)), false, hoists)
            }
        }
    }

    /// In a listener, an `Err` that has no fallback ends the listener.
    fn unless_failed(&self, value: TokenStream, span: Span) -> TokenStream {
        if !self.is_in_listener || self.context.in_closure || self.context.fallback.is_some() {
            return value;
        }
        code_at! {span=>
            match __binding::Attempt(#value).__checked() {
                __Ok(__value) => __value,
                __Err(__failure) => return __failure.__end(&__environment),
            }
        }
    }

    fn call(&mut self, link: Link, call: &ExprMethodCall) -> Link {
        let (span, name) = (focus(&call.receiver), call.method.to_string());
        let receiver = if link.is_unread && name == "get" && call.args.is_empty() {
            let holder = link.place();
            code_at!(span=> __binding::Holder::new(&#holder).__inner())
        } else if !link.is_place
            || (OF_HOLDER.contains(&name.as_str())
                && matches!(call.args.first(), None | Some(Expr::Closure(_))))
        {
            link.place()
        } else {
            receiver(&self.read(link, span).tokens, &call.method, span)
        };

        let ExprMethodCall { dot_token, method, turbofish, paren_token, args, .. } = call;
        let mut arguments = args.clone();
        arguments
            .iter_mut()
            .for_each(|argument| self.call_argument(argument, KEEPING.contains(&name.as_str())));
        let mut tokens = quote!(#receiver #dot_token #method #turbofish);
        paren_token.surround(&mut tokens, |tokens| arguments.to_tokens(tokens));
        Link::read(tokens, false, false)
    }
}
