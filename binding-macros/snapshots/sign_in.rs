/// The sign-in form.
#[derive(binding::__private::Clone)]
#[must_use = "a binding stops updating its views when it is dropped"]
#[allow(dead_code, clippy::partial_pub_fields)]
struct LoginBinding {
    __block: binding::__private::Block,
    __variables: binding::__private::VariablesOf<LoginBinding>,
    ///The tag with `id=user`.
    pub user: EditText,
    ///The tag with `id=password`.
    pub password: EditText,
    ///The tag with `id=submit`.
    pub submit: Button,
    ///The tag with `id=status`.
    pub status: TextView,
    __root: binding::__private::DropUntracked<Column>,
}
#[allow(
    dead_code,
    private_interfaces,
    private_bounds,
    unreachable_code,
    unused_labels,
    unused_mut,
    unused_parens,
    unused_braces
)]
#[allow(clippy::all, clippy::pedantic, clippy::nursery)]
const _: () = {
    #[allow(unused_imports)]
    use binding::__private::{self as __binding, imports::*};
    #[doc(hidden)]
    #[allow(non_camel_case_types, unnameable_types)]
    struct VariablesOfLoginBinding {
        pub login: __binding::Variable<LoginModel>,
    }
    impl ::core::fmt::Debug for VariablesOfLoginBinding {
        fn fmt(&self, __f: &mut __binding::Formatter<'_>) -> __binding::Formatted {
            __f.write_str("..")
        }
    }
    impl __binding::Default for VariablesOfLoginBinding {
        fn default() -> Self {
            Self {
                login: __binding::Default::default(),
            }
        }
    }
    #[derive(__Clone, ::core::marker::Copy, ::core::fmt::Debug)]
    pub struct VariableIdsOfLoginBinding {
        pub login: __binding::PropertyId,
    }
    impl LoginBinding {
        /// The id of each variable, by name.
        pub const BR: VariableIdsOfLoginBinding = VariableIdsOfLoginBinding {
            login: __binding::PropertyId::named("login"),
        };
        ///The variable `login`.
        #[must_use]
        fn login(&self) -> LoginModel
        where
            for<'__getter> LoginModel: __Clone,
        {
            self.__variables.login.get()
        }
        ///Sets `login`. The views follow in the next frame.
        #[track_caller]
        fn set_login(&self, login: LoginModel) {
            self.__variables.login.set(login);
        }
    }
    impl LoginBinding {
        /// Builds the views, and binds them at once.
        fn inflate(login: LoginModel) -> Self {
            let __variables = __binding::Rc::new(VariablesOfLoginBinding {
                login: __binding::Variable::new(login),
                ..__binding::Default::default()
            });
            Self::__build(
                __variables,
                __binding::Anchor::TOP,
                __binding::Parent(&|_| {}),
            )
        }
        fn __build(
            __variables: __binding::VariablesOf<Self>,
            __anchor: __binding::Anchor,
            __parent: __binding::Parent<'_, Column>,
        ) -> Self {
            __variables.login.label("login");
            let mut __builder = __binding::Builder::new(__anchor);
            let __block = &mut __builder;
            let __view_1 = __parent.push_new(__Tag::<Column>::build);
            let mut __children_1 = __binding::Children::new(
                __attributes(&__view_1)
                    .child_container()
                    .child_container()
                    .fallback_container(),
            );
            let __view_2 = __children_1.push_new(__Tag::<EditText>::build);
            let __link_2 = <__binding::Link as __binding::Default>::default();
            let __two_way_text_2 = __attributes(&__view_2)
                .two_way_text()
                .__attach(__block, &__link_2, __None);
            let __view_3 = __children_1.push_new(__Tag::<EditText>::build);
            let __link_3 = <__binding::Link as __binding::Default>::default();
            let __two_way_text_3 = __attributes(&__view_3)
                .two_way_text()
                .__attach(__block, &__link_3, __None);
            let __view_4 = __children_1.push_new(__Tag::<Button>::build);
            let __view_5 = __children_1.push_new(__Tag::<TextView>::build);
            __two_way_text_2
                .bind({
                    let __variables = __Clone::clone(&__variables);
                    move |__exchange| {
                        let login = &__variables.login;
                        let __place = __exchange.variable(login);
                        let __place = __binding::Observe::new(&__place).value();
                        let __place = __binding::Field::new(
                                &__place,
                                |__outer| &(*__outer).user,
                            )
                            .place(|__outer, __gate| {
                                __gate.pass();
                                &mut (*__outer).user
                            });
                        let __place = __binding::Observe::new(&__place).value();
                        let __type = __binding::value_type(&__place);
                        let __equality = __binding::Capability::of_parameter(__type)
                            .equality();
                        let __codec = __binding::Pick::new(__type, __exchange).codec();
                        __exchange.run(&__place, __equality, __codec, __None);
                    }
                });
            __two_way_text_3
                .bind({
                    let __variables = __Clone::clone(&__variables);
                    move |__exchange| {
                        let login = &__variables.login;
                        let __place = __exchange.variable(login);
                        let __place = __binding::Observe::new(&__place).value();
                        let __place = __binding::Field::new(
                                &__place,
                                |__outer| &(*__outer).password,
                            )
                            .place(|__outer, __gate| {
                                __gate.pass();
                                &mut (*__outer).password
                            });
                        let __place = __binding::Observe::new(&__place).value();
                        let __type = __binding::value_type(&__place);
                        let __equality = __binding::Capability::of_parameter(__type)
                            .equality();
                        let __codec = __binding::Pick::new(__type, __exchange).codec();
                        __exchange.run(&__place, __equality, __codec, __None);
                    }
                });
            __block
                .page::<
                    11usize,
                    _,
                    _,
                >(
                    || {
                        &__binding::Site {
                            file: ::core::file!(),
                            slots: &[
                                ("spacing", 0u32),
                                ("hint", 0u32),
                                ("text", 0u32),
                                ("hint", 0u32),
                                ("secret", 0u32),
                                ("text", 0u32),
                                ("text", 0u32),
                                ("enabled", 0u32),
                                ("text", 0u32),
                                ("visible", 0u32),
                                ("on_click", 0u32),
                            ],
                            listeners: 1024u32,
                        }
                    },
                    &[(__variables.login.source(), 932u32)],
                    {
                        let __link_2 = __Clone::clone(&__link_2);
                        let __link_3 = __Clone::clone(&__link_3);
                        let __two_way_text_2 = __Clone::clone(&__two_way_text_2);
                        let __two_way_text_3 = __Clone::clone(&__two_way_text_3);
                        let __variables = __Clone::clone(&__variables);
                        let __view_1 = __Clone::clone(&__view_1);
                        let __view_2 = __Clone::clone(&__view_2);
                        let __view_3 = __Clone::clone(&__view_3);
                        let __view_4 = __Clone::clone(&__view_4);
                        let __view_5 = __Clone::clone(&__view_5);
                        move |__slot| {
                            let login = &__variables.login;
                            match __slot.index() {
                                0 => {
                                    let mut __carrier_0;
                                    let _ = __slot
                                        .constant_on(&__view_1)
                                        .set_spacing({
                                            let __parameter = __Unknown;
                                            if false {
                                                __conjure(__parameter)
                                            } else {
                                                __carrier_0 = __owned_argument(1, __parameter).__convert();
                                                __carrier_0.lend()
                                            }
                                        });
                                }
                                1 => {
                                    let mut __carrier_0;
                                    let _ = __slot
                                        .constant_on(&__view_2)
                                        .set_hint({
                                            let __parameter = __Unknown;
                                            if false {
                                                __conjure(__parameter)
                                            } else {
                                                __carrier_0 = __owned_argument("User", __parameter)
                                                    .__convert();
                                                __carrier_0.lend()
                                            }
                                        });
                                    __link_2.touch();
                                }
                                2 => {
                                    __two_way_text_2
                                        .show(|__value| {
                                            let mut __carrier_0;
                                            let _ = __two_way_text_2
                                                .on(__slot, &__view_2)
                                                .set_text({
                                                    let __parameter = __Unknown;
                                                    if false {
                                                        __conjure(__parameter)
                                                    } else {
                                                        __carrier_0 = __owned_argument(__value, __parameter)
                                                            .__convert();
                                                        __carrier_0.lend()
                                                    }
                                                });
                                        });
                                }
                                3 => {
                                    let mut __carrier_0;
                                    let _ = __slot
                                        .constant_on(&__view_3)
                                        .set_hint({
                                            let __parameter = __Unknown;
                                            if false {
                                                __conjure(__parameter)
                                            } else {
                                                __carrier_0 = __owned_argument("Password", __parameter)
                                                    .__convert();
                                                __carrier_0.lend()
                                            }
                                        });
                                    __link_3.touch();
                                }
                                4 => {
                                    let mut __carrier_0;
                                    let _ = __slot
                                        .constant_on(&__view_3)
                                        .set_secret({
                                            let __parameter = __Unknown;
                                            if false {
                                                __conjure(__parameter)
                                            } else {
                                                __carrier_0 = __parameter.__flag();
                                                __carrier_0.lend()
                                            }
                                        });
                                    __link_3.touch();
                                }
                                5 => {
                                    __two_way_text_3
                                        .show(|__value| {
                                            let mut __carrier_0;
                                            let _ = __two_way_text_3
                                                .on(__slot, &__view_3)
                                                .set_text({
                                                    let __parameter = __Unknown;
                                                    if false {
                                                        __conjure(__parameter)
                                                    } else {
                                                        __carrier_0 = __owned_argument(__value, __parameter)
                                                            .__convert();
                                                        __carrier_0.lend()
                                                    }
                                                });
                                        });
                                }
                                6 => {
                                    let mut __carrier_0;
                                    let _ = __slot
                                        .constant_on(&__view_4)
                                        .set_text({
                                            let __parameter = __Unknown;
                                            if false {
                                                __conjure(__parameter)
                                            } else {
                                                __carrier_0 = __owned_argument("Sign in", __parameter)
                                                    .__convert();
                                                __carrier_0.lend()
                                            }
                                        });
                                }
                                7 => {
                                    let mut __carrier_0;
                                    let _ = __slot
                                        .on(&__view_4)
                                        .set_enabled({
                                            let __parameter = __Unknown;
                                            if false {
                                                __conjure(__parameter)
                                            } else {
                                                __carrier_0 = __owned_argument(
                                                        (*__Receiver(&(*__ReadVariable(&login.borrow()).__read()))
                                                            .__borrowed())
                                                            .can_submit(),
                                                        __parameter,
                                                    )
                                                    .__convert()
                                                    .__detach();
                                                __carrier_0.lend()
                                            }
                                        });
                                }
                                8 => {
                                    let mut __carrier_0;
                                    let _ = __slot
                                        .on(&__view_5)
                                        .set_text({
                                            let __parameter = __Unknown;
                                            if false {
                                                __conjure(__parameter)
                                            } else {
                                                __carrier_0 = __owned_argument(
                                                        format!(
                                                            "{} attempts", (* __Read(& (* __ReadVariable(& login
                                                            .borrow()).__read()).attempts).__read())
                                                        ),
                                                        __parameter,
                                                    )
                                                    .__convert();
                                                __carrier_0.lend()
                                            }
                                        });
                                }
                                9 => {
                                    let mut __carrier_0;
                                    let _ = __slot
                                        .on(&__view_5)
                                        .set_visible({
                                            let __parameter = __Unknown;
                                            if false {
                                                __conjure(__parameter)
                                            } else {
                                                __carrier_0 = __owned_argument(
                                                        (*__Read(
                                                                &(*__ReadVariable(&login.borrow()).__read()).attempts,
                                                            )
                                                            .__read()) > 0,
                                                        __parameter,
                                                    )
                                                    .__convert();
                                                __carrier_0.lend()
                                            }
                                        });
                                }
                                10 => {
                                    let __Some(_untracked) = __slot.once() else { return };
                                    let __environment = __binding::Environment::new(
                                        __slot,
                                        __None,
                                        (__Clone::clone(&__variables),),
                                    );
                                    __slot
                                        .keep({
                                            __binding::handle(
                                                    &__view_4,
                                                    __slot
                                                        .on(&__view_4)
                                                        .on_click(move || {
                                                            let __returned = __Unknown;
                                                            if false {
                                                                return __conjure(__returned);
                                                            }
                                                            let __entered = match __returned.__enter(&__environment) {
                                                                __Ok(__entered) => __entered,
                                                                __Err(__idle) => return __idle,
                                                            };
                                                            let (__variables,) = __entered.names();
                                                            #[allow(unused_variables)]
                                                            let login = __binding::current(&__variables.login);
                                                            (__entered.__gave(login.submit()).__finish())
                                                        }),
                                                )
                                                .__subscription()
                                        });
                                }
                                _ => {}
                            }
                        }
                    },
                );
            Self {
                __block: __builder.finish(),
                user: __view_2.__field(),
                password: __view_3.__field(),
                submit: __view_4.__field(),
                status: __view_5.__field(),
                __variables,
                __root: __binding::DropUntracked::new(__view_1),
            }
        }
    }
    impl<__C: __binding::Container> __binding::Include<__C> for LoginBinding
    where
        __C: __binding::Adopt<Column>,
    {
        fn include(
            __variables: __binding::VariablesOf<Self>,
            __anchor: __binding::Anchor,
            __region: &'_ __binding::Region<__C>,
        ) -> Self {
            Self::__build(
                __variables,
                __anchor,
                __binding::Parent(&|__root| __region.push(__root)),
            )
        }
    }
    fn __unused() {}
    impl __binding::Binding for LoginBinding {
        type Root = Column;
        fn root(&self) -> &Self::Root {
            &self.__root
        }
        fn __block(&self) -> &__binding::Block {
            &self.__block
        }
        fn __root(&self) -> __binding::ErasedRoot<'_> {
            (&*self.__root, __Tag::<Self>::erase)
        }
        fn __variable(
            &self,
            __id: __binding::PropertyId,
        ) -> __binding::FoundVariable<'_> {
            if __id == Self::BR.login {
                return __Some(&self.__variables.login);
            }
            __None
        }
    }
    impl __binding::Layout for LoginBinding {
        type Variables = VariablesOfLoginBinding;
        const VARIABLES: __binding::VariableList = &[("login", true)];
        fn erase(__eraser: &mut __binding::Eraser<'_>) {
            if let __Some(mut __view) = __eraser.view::<Column>() {
                __eraser.found(__view.erased_child())
            }
        }
    }
    impl ::core::fmt::Debug for LoginBinding {
        fn fmt(&self, __f: &mut __binding::Formatter<'_>) -> __binding::Formatted {
            __f.debug_struct("LoginBinding").finish_non_exhaustive()
        }
    }
};
