// When a call fits no overload, the compiler reports on each that takes as many arguments, mostly on the wrong ones.
// It says nothing of an overload that needs more. So an overload of `addComponent` or `inject` asks for more
// arguments as soon as it sees that the call is meant for another, and the message is only about the right one:
//
//   add<Other = unknown>(type: Class | OtherForm<ListMember, Other>, ...skip: SkipIf<Other>): void;
//   add<Other = unknown>(list: Key[] | OtherForm<'name', Other>, ...skip: SkipIf<Other>): void;
//
// `Other` is inferred from a member of the argument, and not from the argument, which may be of a generic type.
// With explicit type arguments or an argument of type `any`, no overload is skipped.

/** A member that arrays have, and that no class, token or string has. */
export type ListMember = typeof Symbol.unscopables;

/** Makes `Other` known if the argument has one of these members, and is otherwise no part of the parameter's type. */
export type OtherForm<Member extends PropertyKey, Other> = unknown extends Other
  ? never
  : { readonly [Name in Member]?: Other };

/** No parameter, or once `Other` is known, more than any call gives. */
export type SkipIf<Other> = unknown extends Other ? [] : [never, never];
