//! What a cell's text means: a number, a label, or after `=` a formula such as `2 * sum(A0:B3) - C1`.

use std::fmt;

pub const COLUMNS: usize = 26;
pub const ROWS: usize = 100;

/// How far brackets and signs may nest, which keeps the stack from overflowing.
const DEEPEST: usize = 64;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Address {
    pub column: usize,
    pub row: usize,
}

impl Address {
    pub fn parse(name: &str) -> Option<Self> {
        let letter = name.bytes().next().filter(u8::is_ascii_alphabetic)?;
        let row = name[1..].parse().ok().filter(|row| *row < ROWS)?;
        Some(Self { column: usize::from(letter.to_ascii_uppercase() - b'A'), row })
    }
}

pub fn letter(column: usize) -> char {
    char::from(b'A' + column as u8)
}

impl fmt::Display for Address {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", letter(self.column), self.row)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    Label(String),
    Number(f64),
    Error(&'static str),
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Label(text) => f.write_str(text),
            Self::Number(number) if number.abs() >= 1e9 => write!(f, "{number:.2e}"),
            // Adding zero turns -0 into 0.
            Self::Number(number) => write!(f, "{}", (number * 1e4).round() / 1e4 + 0.0),
            Self::Error(error) => write!(f, "#{error}"),
        }
    }
}

/// The value of `text`, given the way to those of other cells.
pub fn evaluate(text: &str, cell: &dyn Fn(Address) -> Value) -> Value {
    let Some(rest) = text.strip_prefix('=') else {
        let number = text.trim().parse().ok().filter(|number: &f64| number.is_finite());
        return number.map_or_else(|| Value::Label(text.into()), Value::Number);
    };
    let mut formula = Formula { rest, cell };
    match formula.sum(0) {
        Err(error) => Value::Error(error),
        Ok(_) if !formula.rest.trim().is_empty() => Value::Error("SYNTAX"),
        Ok(number) if number.is_finite() => Value::Number(number),
        Ok(_) => Value::Error("NUMBER"),
    }
}

type Outcome<T> = Result<T, &'static str>;

/// Works a formula out as it reads it.
struct Formula<'a> {
    rest: &'a str,
    cell: &'a dyn Fn(Address) -> Value,
}

impl<'a> Formula<'a> {
    fn sum(&mut self, depth: usize) -> Outcome<f64> {
        let mut sum = self.product(depth)?;
        loop {
            match self.symbol("+-") {
                Some('+') => sum += self.product(depth)?,
                Some(_) => sum -= self.product(depth)?,
                None => return Ok(sum),
            }
        }
    }

    fn product(&mut self, depth: usize) -> Outcome<f64> {
        let mut product = self.factor(depth)?;
        loop {
            match self.symbol("*/") {
                Some('*') => product *= self.factor(depth)?,
                Some(_) => product /= self.factor(depth)?,
                None => return Ok(product),
            }
        }
    }

    fn factor(&mut self, depth: usize) -> Outcome<f64> {
        match self.symbol("-(") {
            _ if depth > DEEPEST => Err("SYNTAX"),
            Some('-') => Ok(-self.factor(depth + 1)?),
            Some(_) => self.sum(depth + 1).and_then(|sum| self.expect(")").map(|()| sum)),
            None => match self.word() {
                word if word.eq_ignore_ascii_case("sum") => self.range_sum(),
                word if word.starts_with(char::is_alphabetic) => {
                    self.number_at(Address::parse(word).ok_or("NAME")?)?.ok_or("VALUE")
                }
                word => word.parse().map_err(|_| "SYNTAX"),
            },
        }
    }

    /// Labels within the range are passed over.
    fn range_sum(&mut self) -> Outcome<f64> {
        let mut corner =
            |before| self.expect(before).and_then(|()| Address::parse(self.word()).ok_or("NAME"));
        let (from, to) = (corner("(")?, corner(":")?);
        self.expect(")")?;
        let mut sum = 0.0;
        for row in from.row.min(to.row)..=from.row.max(to.row) {
            for column in from.column.min(to.column)..=from.column.max(to.column) {
                sum += self.number_at(Address { column, row })?.unwrap_or(0.0);
            }
        }
        Ok(sum)
    }

    /// An empty cell counts as 0, and a label as no number.
    fn number_at(&self, address: Address) -> Outcome<Option<f64>> {
        match (self.cell)(address) {
            Value::Number(number) => Ok(Some(number)),
            Value::Label(text) => Ok(text.is_empty().then_some(0.0)),
            Value::Error(error) => Err(error),
        }
    }

    fn symbol(&mut self, one_of: &str) -> Option<char> {
        let mut chars = self.rest.trim_start().chars();
        let symbol = chars.next().filter(|symbol| one_of.contains(*symbol))?;
        self.rest = chars.as_str();
        Some(symbol)
    }

    fn expect(&mut self, symbol: &str) -> Outcome<()> {
        self.symbol(symbol).map(drop).ok_or("SYNTAX")
    }

    fn word(&mut self) -> &'a str {
        let text = self.rest.trim_start();
        let end = text.find(|c: char| !c.is_alphanumeric() && c != '.').unwrap_or(text.len());
        self.rest = &text[end..];
        &text[..end]
    }
}
