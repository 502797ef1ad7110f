use std::fmt;

/// Names a property of a model, or a variable of a layout.
///
/// The same name is the same id in every model, layout and crate. Get one from a `BR` table, as in
/// `User::BR.name`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct PropertyId(Option<&'static str>);

impl PropertyId {
    /// The wildcard: every property at once. It differs from the id of every name.
    pub const ALL: Self = Self(None);

    /// The id of `name`, for a derived value that has no field.
    pub const fn named(name: &'static str) -> Self {
        Self(Some(name))
    }

    /// The name, without any `r#`. That of [`ALL`](Self::ALL) is `_all`.
    pub const fn name(self) -> &'static str {
        match self.0 {
            Some(name) => name,
            None => "_all",
        }
    }
}

impl fmt::Display for PropertyId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}
