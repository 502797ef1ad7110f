/// Declares a view's handle over its state type, with identity and the common attributes.
///
/// The attributes are inherent methods, so that they need no trait in scope.
macro_rules! view_handle {
    ($(#[$docs:meta])* $name:ident($state:ty)) => {
        $(#[$docs])*
        #[derive(Clone, Default)]
        pub struct $name(std::rc::Rc<$crate::tree::Node<$state>>);

        impl $name {
            /// Whether this view is set to be visible, whatever its ancestors are.
            pub fn visible(&self) -> bool {
                self.0.common.visible.get()
            }

            /// Shows or hides this view and all within it. A hidden view takes no space.
            pub fn set_visible(&self, visible: bool) {
                self.0.common.visible.set(visible);
            }

            /// Whether this view is set to be enabled, whatever its ancestors are.
            pub fn enabled(&self) -> bool {
                self.0.common.enabled.get()
            }

            /// Lets this view and all within it take input, or stops them.
            pub fn set_enabled(&self, enabled: bool) {
                self.0.common.enabled.set(enabled);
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
