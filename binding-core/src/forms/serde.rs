//! `#[bindable(serde)]`.

use serde::ser::{Error, Serialize, Serializer};

use super::nesting::identity;
use crate::observable::{Model, Visit};

/// Serialises `model` as the plain struct that `snapshot` gives.
///
/// # Errors
///
/// If the model holds itself, however far down. No format could write that.
pub fn serialize_model<M: Model, Plain: Serialize, S: Serializer>(
    model: &M,
    snapshot: impl FnOnce(&M) -> Plain,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    let Some(_visit) = Visit::start(identity(model)) else {
        return Err(S::Error::custom(format_args!(
            "a `{}` holds itself; mark the field that leads back to it `#[serde(skip)]`",
            std::any::type_name::<M>()
        )));
    };
    snapshot(model).serialize(serializer)
}
