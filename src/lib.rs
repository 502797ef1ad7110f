//! Data binding for Rust user interfaces.
//!
//! Derive [`Bindable`] on plain structs, and write layouts in [`bind!`]. A write to a model marks
//! the attributes that read it, and the next [`frame`] applies them.

#![forbid(unsafe_code)]

pub use binding_core::*;
pub use binding_derive::Bindable;
pub use binding_macros::{binding_adapter, binding_conversion, inverse_binding_adapter};

/// Turns a layout into a binding struct, which implements [`Binding`].
///
/// ```
/// use binding::prelude::*;
/// use binding_views::prelude::*;
///
/// #[derive(Bindable, Default)]
/// struct User { name: String }
///
/// bind! {
///     struct Greeting(user: UserModel, word: &'static str = "Hello");
///
///     <Column>
///         <EditText id=name text<=>{user.name} />
///         <TextView id=label text={format!("{word}, {}", user.name)} />
///     </Column>
/// }
///
/// let greeting = Greeting::inflate(UserModel::default());
/// greeting.name.perform_edit("Ada");
/// binding::frame::run();
/// assert_eq!(greeting.label.text(), "Hello, Ada");
/// ```
///
/// The manual's page "Syntax" (`docs/syntax.md`) lists all that a layout can hold.
#[macro_export]
macro_rules! bind {
    ($($layout:tt)*) => {
        $crate::__private::layout! { $crate; $($layout)* }
    };
}

/// Makes a module with a function for each [Fluent](https://projectfluent.org) message in
/// `<folder>/<language>/*.ftl`, beside the crate's `Cargo.toml`.
///
/// It is written `resources!(mod strings = "locales", fallback = "en");`, and described under
/// "Resources" in the manual.
#[cfg(feature = "resources")]
#[macro_export]
macro_rules! resources {
    ($($input:tt)*) => {
        $crate::__private::catalog! { $crate; $($input)* }
    };
}

/// Needs the `resources` feature.
#[cfg(not(feature = "resources"))]
#[macro_export]
macro_rules! resources {
    ($($input:tt)*) => {
        ::core::compile_error! { "`resources!` needs a feature: add `features = [\"resources\"]` to `binding` in Cargo.toml" }
    };
}

/// Passes on what `#[bindable(serde)]` adds.
#[cfg(feature = "serde")]
#[doc(hidden)]
#[macro_export]
macro_rules! __with_serde {
    ($($impls:tt)*) => { $($impls)* };
}

/// Says what `#[bindable(serde)]` lacks.
#[cfg(not(feature = "serde"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __with_serde {
    ($($impls:tt)*) => {
        ::core::compile_error! { "`#[bindable(serde)]` needs a feature: add `features = [\"serde\"]` to `binding` in Cargo.toml" }
    };
}

/// What most programs use.
pub mod prelude {
    pub use crate::{
        Bindable, Binding, Command, Converter, Events, Lifecycle, LifecycleEvent, LifecycleState,
        LiveData, LiveList, ObservableField, ObservableList, ObservableMap, Property, PropertyId,
        Remote, Subscription, TaskScope, bind, binding_adapter, binding_conversion,
        inverse_binding_adapter,
    };
}

/// What generated code needs. None of it is stable.
#[doc(hidden)]
pub mod __private {
    pub use crate::__with_serde as with_serde;
    pub use binding_core::__private::*;
    #[cfg(feature = "resources")]
    pub use binding_macros::catalog;
    pub use binding_macros::layout;
}

#[cfg(doctest)]
mod manual {
    #[doc = include_str!("../README.md")]
    struct Readme;
    #[doc = include_str!("../docs/tutorial.md")]
    struct Tutorial;
    #[doc = include_str!("../docs/models.md")]
    struct Models;
    #[doc = include_str!("../docs/expressions.md")]
    struct Expressions;
    #[doc = include_str!("../docs/listeners.md")]
    struct Listeners;
    #[doc = include_str!("../docs/adapters.md")]
    struct Adapters;
    #[doc = include_str!("../docs/two-way.md")]
    struct TwoWay;
    #[doc = include_str!("../docs/forms.md")]
    struct Forms;
    #[doc = include_str!("../docs/composition.md")]
    struct Composition;
    #[doc = include_str!("../docs/components.md")]
    struct Components;
    #[doc = include_str!("../docs/lists.md")]
    struct Lists;
    #[doc = include_str!("../docs/live-data.md")]
    struct LiveData;
    #[doc = include_str!("../docs/tasks.md")]
    struct Tasks;
    #[doc = include_str!("../docs/resources.md")]
    struct Resources;
    #[doc = include_str!("../docs/numbers.md")]
    struct Numbers;
    #[doc = include_str!("../docs/testing.md")]
    struct Testing;
    #[doc = include_str!("../docs/toolkits.md")]
    struct Toolkits;
    #[doc = include_str!("../docs/debugging.md")]
    struct Debugging;
}
