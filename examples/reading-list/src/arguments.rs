//! The command line.

use std::path::PathBuf;

use lexopt::prelude::*;

pub const HELP: &str = r#"Keeps a list of books in a JSON file.

Usage: reading-list [OPTIONS] [FILE]

With no FILE it opens books.json in your data folder, such as
~/.local/share/reading-list, which starts with a few sample books. An empty
FILE is an empty list. Each change is saved at once. The file looks like this:

  {"title": "..", "books": [
    {"title": "..", "author": {"firstName": "..", "lastName": ".."}, "year": "1999"}
  ]}

Options:
  -p, --print  Print the list and exit, as when the output is not a terminal
  -h, --help   Print this help

Keys:
  Tab, Shift-Tab  Move between the search, the list and the buttons
  Up, Down        Choose a book; also Page Up, Page Down, Home and End
  Enter           Edit the chosen book, or press a button
  Esc             Go back, or clear the search
  Ctrl-C          Quit
"#;

#[derive(Default)]
pub struct Arguments {
    pub file: Option<PathBuf>,
    pub print: bool,
    pub help: bool,
}

impl Arguments {
    pub fn parse() -> Result<Self, lexopt::Error> {
        let (mut parser, mut arguments) = (lexopt::Parser::from_env(), Self::default());
        while let Some(argument) = parser.next()? {
            match argument {
                Short('p') | Long("print") => arguments.print = true,
                Short('h') | Long("help") => arguments.help = true,
                Value(file) if arguments.file.is_none() => arguments.file = Some(file.into()),
                _ => return Err(argument.unexpected()),
            }
        }
        Ok(arguments)
    }
}
