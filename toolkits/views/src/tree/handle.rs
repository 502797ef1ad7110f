/// Declares a view's handle over its state type, with identity and the common attributes.
macro_rules! view_handle {
    ($(#[$docs:meta])* $name:ident($state:ty) $(with padding $padding:expr)?) => {
        $(#[$docs])*
        #[derive(Clone)]
        pub struct $name(std::rc::Rc<$crate::tree::Node<$state>>);

        impl Default for $name {
            fn default() -> Self {
                let view = Self(std::rc::Rc::default());
                $(view.common().padding.set($padding);)?
                view
            }
        }

        impl $name {
            $crate::tree::common_attributes!();

            fn common(&self) -> &$crate::tree::Common {
                &self.0.common
            }
        }

        impl $crate::tree::State for $state {
            fn kind(node: std::rc::Rc<$crate::tree::Node<Self>>) -> $crate::Kind {
                $crate::Kind::$name($name(node))
            }
        }

        impl $crate::AsView for $name {
            fn as_view(&self) -> $crate::View {
                $crate::View(self.0.clone())
            }
        }

        impl PartialEq for $name {
            fn eq(&self, other: &Self) -> bool {
                std::rc::Rc::ptr_eq(&self.0, &other.0)
            }
        }

        impl Eq for $name {}

        impl std::fmt::Debug for $name {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                let mut fields = f.debug_struct(stringify!($name));
                self.debug_fields(&mut fields);
                fields.field("visible", &self.visible()).field("enabled", &self.enabled()).finish()
            }
        }
    };
}

pub(crate) use view_handle;
