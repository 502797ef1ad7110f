//! Edits that reach the model when the user has finished, and text that is tidied then.

mod commits;
mod endings;
mod includes;
mod places;
mod support;
mod syntax;
mod tidying;
