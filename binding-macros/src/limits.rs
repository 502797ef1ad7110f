//! Refusing what would overflow the stack of a recursive parser.

use proc_macro2::{Delimiter, TokenStream, TokenTree};
use syn::Error;

/// How deep tags and blocks may nest, and brackets within an expression.
pub const MAX_DEPTH: usize = 64;

/// Operators nest without brackets, so they have a limit of their own.
const MAX_OPERATORS: usize = 256;

const NESTING_WORDS: [&str; 10] =
    ["as", "break", "else", "if", "match", "return", "while", "yield", "become", "for"];

pub fn check_size(tokens: &TokenStream) -> syn::Result<()> {
    let mut streams = vec![(tokens.clone(), 0, 0)];
    while let Some((stream, depth, outer)) = streams.pop() {
        let (mut count, mut groups) = (Count::new(outer), Vec::new());
        let mut tokens = stream.into_iter().peekable();
        while let Some(token) = tokens.next() {
            if let TokenTree::Group(group) = &token {
                if depth == MAX_DEPTH {
                    let message = format!(
                        "brackets nest at most {MAX_DEPTH} deep in a layout; move this into a function"
                    );
                    return Err(Error::new(group.span_open(), message));
                }
                groups.push(group.stream());
            }
            let ends_item = count.add(&token);
            if count.peak > MAX_OPERATORS {
                let message = format!(
                    "an expression in a layout has at most {MAX_OPERATORS} operators; move this into a function"
                );
                return Err(Error::new(token.span(), message));
            }
            // The operators after a bracket nest around it, just as those before it do.
            if ends_item || tokens.peek().is_none() {
                streams.extend(groups.drain(..).map(|inner| (inner, depth + 1, count.peak)));
                count = Count::new(outer);
            }
        }
    }
    Ok(())
}

/// How deep the operators of one list item or statement may nest, at most.
struct Count {
    operators: usize,
    peak: usize,
    /// The count at each `<` or `|` that may be open. A comma in `<A, B>` or `|a, b|` goes back only that far.
    open: Vec<usize>,
    last_punct: Option<char>,
}

impl Count {
    fn new(outer: usize) -> Self {
        Self { operators: outer, peak: outer, open: Vec::new(), last_punct: None }
    }

    /// Says whether `token` ends the item.
    fn add(&mut self, token: &TokenTree) -> bool {
        let follows_shaft = matches!(self.last_punct.take(), Some('-' | '='));
        let nests = match token {
            TokenTree::Group(group) => group.delimiter() != Delimiter::Brace,
            TokenTree::Ident(word) => NESTING_WORDS.contains(&word.to_string().as_str()),
            TokenTree::Literal(_) => false,
            TokenTree::Punct(punct) => match *self.last_punct.insert(punct.as_char()) {
                ';' => return true,
                ',' => {
                    let Some(operators) = self.open.last() else { return true };
                    self.operators = *operators;
                    false
                }
                '<' | '|' => {
                    self.open.push(self.operators + 1);
                    true
                }
                '>' => !follows_shaft && self.open.pop().is_none(),
                ':' | '#' => false,
                _ => true,
            },
        };
        self.operators += usize::from(nests);
        self.peak = self.peak.max(self.operators);
        false
    }
}
