use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream, TokenTree};

use crate::tokens::is_punct;

/// A position in one level of tokens. Unlike syn's, it can go on after an error.
pub struct Cursor {
    tokens: Vec<TokenTree>,
    position: usize,
    /// Where to point when there is no token at all.
    fallback: Span,
}

impl Cursor {
    pub fn new(tokens: TokenStream, fallback: Span) -> Self {
        Self { tokens: tokens.into_iter().collect(), position: 0, fallback }
    }

    pub fn inside(group: &Group) -> Self {
        Self::new(group.stream(), group.span())
    }

    pub fn is_empty(&self) -> bool {
        self.peek().is_none()
    }

    pub fn peek(&self) -> Option<&TokenTree> {
        self.peek_at(0)
    }

    pub fn peek_at(&self, ahead: usize) -> Option<&TokenTree> {
        self.tokens.get(self.position + ahead)
    }

    pub fn next(&mut self) -> Option<TokenTree> {
        let token = self.peek()?.clone();
        self.position += 1;
        Some(token)
    }

    /// The span of the next token, or at the end that of the last.
    pub fn span(&self) -> Span {
        self.peek().or(self.tokens.last()).map_or(self.fallback, TokenTree::span)
    }

    pub fn position(&self) -> usize {
        self.position
    }

    pub fn rewind(&mut self, position: usize) {
        self.position = position;
    }

    pub fn since(&self, position: usize) -> TokenStream {
        self.tokens[position..self.position].iter().cloned().collect()
    }

    pub fn rest(&self) -> TokenStream {
        self.tokens[self.position..].iter().cloned().collect()
    }

    pub fn skip_all(&mut self) {
        self.position = self.tokens.len();
    }

    /// Takes tokens until `stop` holds, or there are no more.
    pub fn until(&mut self, stop: impl Fn(&Self) -> bool) -> TokenStream {
        let start = self.position;
        while !self.is_empty() && !stop(self) {
            self.position += 1;
        }
        self.since(start)
    }

    pub fn is(&self, punct: char) -> bool {
        is_punct(self.peek(), punct)
    }

    pub fn is_sequence(&self, puncts: &str) -> bool {
        puncts.chars().enumerate().all(|(ahead, punct)| is_punct(self.peek_at(ahead), punct))
    }

    pub fn is_word(&self, word: &str) -> bool {
        self.is_word_at(0, word)
    }

    pub fn is_word_at(&self, ahead: usize, word: &str) -> bool {
        matches!(self.peek_at(ahead), Some(TokenTree::Ident(ident)) if ident == word)
    }

    pub fn is_group(&self, delimiter: Delimiter) -> bool {
        matches!(self.peek(), Some(TokenTree::Group(group)) if group.delimiter() == delimiter)
    }

    pub fn eat(&mut self, puncts: &str) -> bool {
        let found = self.is_sequence(puncts);
        self.position += if found { puncts.len() } else { 0 };
        found
    }

    pub fn eat_word(&mut self, word: &str) -> Option<Ident> {
        self.is_word(word).then(|| self.ident())?
    }

    pub fn ident(&mut self) -> Option<Ident> {
        let Some(TokenTree::Ident(ident)) = self.peek().cloned() else { return None };
        self.position += 1;
        Some(ident)
    }

    pub fn group(&mut self, delimiter: Delimiter) -> Option<Group> {
        match self.is_group(delimiter).then(|| self.next())?? {
            TokenTree::Group(group) => Some(group),
            _ => None,
        }
    }
}
