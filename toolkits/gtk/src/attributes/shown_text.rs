//! The texts that widgets show, with each NUL replaced.
//!
//! An attribute here wins over the view's own method. So the table has exact types, which leaves the
//! setters of an app's subclass alone.

use std::borrow::Cow;

use crate::nul::replace_nul;

/// A setter's parameter that holds text.
pub(crate) trait Text {
    /// The same type, with a shorter borrow.
    type Lent<'a>;

    /// Calls `set` with each NUL replaced.
    fn without_nul(self, set: impl FnOnce(Self::Lent<'_>));
}

impl Text for &str {
    type Lent<'a> = &'a str;

    fn without_nul(self, set: impl FnOnce(&str)) {
        set(&replace_nul(self));
    }
}

impl Text for Option<&str> {
    type Lent<'a> = Option<&'a str>;

    fn without_nul(self, set: impl FnOnce(Option<&str>)) {
        set(self.map(replace_nul).as_deref());
    }
}

impl Text for &[&str] {
    type Lent<'a> = &'a [&'a str];

    fn without_nul(self, set: impl for<'a> FnOnce(&'a [&'a str])) {
        let texts: Vec<_> = self.iter().map(|text| replace_nul(text)).collect();
        set(&texts.iter().map(Cow::as_ref).collect::<Vec<_>>());
    }
}

/// Makes attributes that replace each NUL and then call the widget's setter of the same name.
///
/// A row is a name for its trait, its setters with their parameters' types, and the widgets that have
/// them all. A parameter before the text goes in square brackets. The traits of the setters must be in
/// scope, and the prelude must export the module `all`, which this declares.
macro_rules! shown_texts {
    ($($name:ident $setters:tt for $($(#[$condition:meta])? $widget:path),+;)*) => {
        $(
            shown_texts!(@declare $name $setters);
            $($(#[$condition])? shown_texts!(@implement $name $setters $widget);)+
        )*

        /// Unnamed, so that they take no name from an app.
        pub mod all {
            pub use super::{$($name as _),*};
        }
    };
    (@declare $name:ident { $($setter:ident $([$first:ident: $kind:ty])? ($text:ty)),+ $(,)? }) => {
        /// Setters whose text may hold a NUL.
        pub trait $name {
            $(
                /// Calls the widget's own setter, with U+FFFD in place of each NUL.
                fn $setter(&self, $($first: $kind,)? text: $text);
            )+
        }
    };
    (@implement $name:ident { $($setter:ident $([$first:ident: $kind:ty])? ($text:ty)),+ $(,)? } $widget:ty) => {
        impl $name for binding::toolkit::ToolkitAttributes<'_, $widget> {
            $(fn $setter(&self, $($first: $kind,)? text: $text) {
                $crate::attributes::shown_text::Text::without_nul(text, |text| (**self).$setter($($first,)? text));
            })+
        }
    };
}

pub(crate) use shown_texts;
