// One program for each decision in docs/unstable.md. Each compiles but for its marks.
import { program } from '../../support/programs.js';

program(
  'a generator is an iterator of what it yields',
  `
  //@ nightly
  //@ edition 2024
  #![feature(gen_blocks, async_iterator, async_for_loop)]
  pub struct Lap { pub time: u8 }
  gen fn laps() -> Lap { yield Lap { time: 1 }; }
  async gen fn later() -> Lap { yield Lap { time: 1 }; }
  pub fn good() { laps().next(); gen { yield 1u8; }.next(); }
  pub async fn streamed() { use std::async_iter::AsyncIterator; later().size_hint(); for await lap in later() { lap.time; } }
  pub fn bad() { for lap in laps() { lap.time(); } } //~ field-as-method
  `,
);

program(
  'a coroutine is no closure',
  `
  //@ nightly
  #![feature(coroutines, coroutine_trait, stmt_expr_attributes)]
  use std::{ops::Coroutine, pin::pin};
  pub struct Dog { pub age: u8 }
  pub fn f(dog: Dog) {
      pin!(#[coroutine] static |step: u8| { let next = yield step; next.count_ones() }).resume(1);
      let _ = #[coroutine] || { yield 1; dog.age(); }; //~ field-as-method
  }
  `,
);

program(
  'a trait alias stands for its bounds',
  `
  //@ nightly
  #![feature(trait_alias)]
  pub mod skills {
      pub trait Fetch { fn fetch(&self) {} }
      pub trait Sit { fn sit(&self) {} fn beg(&self) {} }
      impl dyn Sit { pub fn stay(&self) {} }
      pub trait Calm = Sit;
      pub trait Trained = Calm + Send;
      pub trait Dogs = Iterator<Item = Dog>;
      pub trait Copies<T> = where T: Clone;
      pub struct Dog;
      impl Sit for Dog {}
      impl Fetch for Dog {}
  }
  use skills::{Calm, Copies, Dog, Dogs, Trained};
  pub trait Prize { fn win(&self) {} }
  impl<T: Trained> Prize for T {}
  pub fn f(dog: Dog, any: &(dyn Calm + 'static)) { dog.sit(); dog.win(); any.beg(); any.stay(); }
  pub trait Copied = Iterator where <Self as Iterator>::Item: Clone;
  pub trait Litter: Copied { fn twin(&self, one: Self::Item) { one.clone(); } }
  pub fn g<T: Copies<U>, U>(one: U) { one.clone(); }
  pub fn h(mut dogs: impl Dogs) { dogs.next().unwrap().sti(); } //~ unknown-method
  pub fn i(dog: Dog) { dog.fetch(); } //~ trait-not-in-scope
  `,
);

program(
  'a specialized impl has its own associated type',
  `
  //@ nightly
  #![feature(specialization)]
  pub trait Pack { type Out; fn pack(&self) -> Self::Out; }
  impl<T> Pack for T { default type Out = (); default fn pack(&self) -> Self::Out { todo!() } }
  impl Pack for u8 { type Out = String; fn pack(&self) -> String { todo!() } }
  pub trait Half { fn one(&self); fn two(&self); }
  default impl<T> Half for T { fn one(&self) {} }
  impl Half for u8 { fn two(&self) {} }
  pub fn f(byte: u8) { byte.pack().len(); byte.one(); }
  `,
);

program(
  'an auto trait may be denied to any type',
  `
  //@ nightly
  #![feature(auto_traits, negative_impls)]
  pub auto trait Plain {}
  impl !Plain for u8 {}
  pub trait Show: Sized { fn show(self) {} }
  impl<T: Plain> Show for T {}
  pub trait Spell { fn show(&self) -> String { todo!() } }
  impl Spell for u8 {}
  pub fn f(byte: u8) { byte.show().len(); }
  `,
);

program(
  'a bound that cannot hold is assumed',
  `
  //@ nightly
  #![feature(trivial_bounds)]
  pub struct Dog;
  pub fn f(mut dog: Dog) where Dog: Iterator<Item = String> { dog.next().unwrap().len(); }
  `,
);

program(
  'a bound for every type',
  `
  //@ nightly
  #![feature(non_lifetime_binders)]
  pub trait Show { fn show(&self) {} }
  pub fn f(byte: u8) where for<T> T: Show { byte.show(); }
  `,
);

program(
  'impl Trait in aliases, associated types and bindings',
  `
  //@ nightly
  #![feature(type_alias_impl_trait, impl_trait_in_assoc_type, impl_trait_in_bindings, impl_trait_in_fn_trait_return)]
  pub type Text = impl std::fmt::Debug;
  #[define_opaque(Text)]
  pub fn text() -> Text { let text: Text = String::new(); String::new().len(); text }
  pub struct Pack;
  impl IntoIterator for Pack { type Item = u8; type IntoIter = impl Iterator<Item = u8>; fn into_iter(self) -> Self::IntoIter { 0..1 } }
  pub fn maker() -> impl Fn() -> impl Iterator<Item = u8> { || 0..1 }
  pub fn f() { Pack.into_iter().count(); maker()().count(); let name: impl Clone = String::new(); name.len(); }
  `,
);

program(
  'inherent associated types and their defaults',
  `
  //@ nightly
  #![feature(inherent_associated_types, associated_type_defaults, more_qualified_paths)]
  pub struct Size { pub width: u8 }
  pub enum Shape { Dot }
  impl Shape { pub type Extent = Size; }
  pub trait Measured { type Unit = Size; }
  impl Measured for Shape {}
  pub fn f(size: Shape::Extent) { size.width; let _ = Shape::Extent { width: 1 }; }
  pub fn g() { <Shape as Measured>::Unit { width: 1 }.width(); } //~ field-as-method
  `,
);

program(
  'any pointer may be self',
  `
  //@ nightly
  #![feature(arbitrary_self_types_pointers, arbitrary_self_types)]
  pub struct Dog;
  pub struct Lead;
  impl std::ops::Receiver for Lead { type Target = Dog; }
  impl Dog { pub fn poke(self: *const Self) {} pub fn pull(self: Lead) {} }
  pub fn f(dog: *const Dog, lead: Lead) { dog.poke(); lead.pull(); }
  `,
);

program(
  'a pin is borrowed again',
  `
  //@ nightly
  #![feature(pin_ergonomics)]
  use std::pin::Pin;
  pub struct Dog;
  impl Dog { pub fn look(self: Pin<&Self>) {} pub fn feed(&pin mut self) {} }
  pub fn f(dog: Pin<&mut Dog>) { dog.look(); dog.feed(); }
  pub fn g(mut dog: &pin mut Dog) { dog.as_mut().feed(); }
  `,
);

program(
  'a bound on what a method returns',
  `
  //@ nightly
  #![feature(return_type_notation)]
  pub trait Source { fn items(&self) -> impl Sized; }
  pub fn f<T: Source<items(..): Iterator>>(source: T) { source.items().count(); }
  pub fn g<T: Source>(source: T) where T::items(..): Iterator { source.items().count(); }
  `,
);

program(
  'a subtrait may shadow its supertrait',
  `
  //@ nightly
  #![feature(supertrait_item_shadowing)]
  pub trait Animal { fn name(&self) {} }
  pub trait Pet: Animal { fn name(&self) {} }
  impl Animal for u8 {}
  impl Pet for u8 {}
  pub fn f(byte: u8) { byte.name(); }
  `,
);

program(
  'a foreign type may be given members',
  `
  //@ nightly
  #![feature(rustc_attrs)]
  impl u8 { #[rustc_allow_incoherent_impl] pub fn bark(self) {} }
  pub fn f(byte: u8) { byte.bark(); }
  `,
);

program(
  'mut keeps an inherited borrow',
  `
  //@ nightly
  //@ edition 2024
  #![feature(mut_ref, ref_pat_eat_one_layer_2024)]
  pub trait Owned { fn kind(self) where Self: Sized {} }
  pub trait Lent { fn kind(self) -> String; }
  pub struct Dog;
  impl Owned for Dog {}
  impl Lent for &Dog { fn kind(self) -> String { todo!() } }
  pub fn f(pair: &(Dog, u8)) { let (mut dog, _) = pair; dog.kind().len(); }
  `,
);

program(
  'a reference pattern eats an inherited borrow',
  `
  //@ nightly
  //@ edition 2024
  #![feature(ref_pat_eat_one_layer_2024)]
  pub fn f(pair: &(u8, u8)) { let (&first, _) = pair; first.count_ones(); }
  `,
);

program(
  'a pattern looks through a pointer',
  `
  //@ nightly
  #![feature(deref_patterns)]
  pub fn f(names: Vec<String>, boxed: Box<Option<u8>>) {
      if let [first, ..] = &names { first.len(); if let "a" = first {} }
      if let Some(byte) = boxed { byte.count_ones(); }
      if let deref!([only]) = &names { only.len(); }
  }
  `,
);

program(
  'a box pattern',
  `
  //@ nightly
  #![feature(box_patterns)]
  pub fn f(boxed: Box<Option<u8>>) { let box inner = boxed; inner.is_some(); }
  `,
);

program(
  'ranges are of the new types',
  `
  //@ nightly
  #![feature(new_range, new_range_api)]
  pub fn f() { (0..3u8).iter().count(); (0..=3u8).last; }
  `,
);

program(
  'a struct update changes the type',
  `
  //@ nightly
  #![feature(type_changing_struct_update)]
  pub struct Pair<T> { pub first: T, pub second: u8 }
  pub fn f(pair: Pair<u8>) { Pair { first: String::new(), ..pair }.first.len(); }
  `,
);

program(
  'a function is imported from its trait',
  `
  //@ nightly
  #![feature(import_trait_associated_functions)]
  use Default::default;
  pub fn f() -> usize { let text: String = default(); text.len() }
  `,
);

program(
  'macros of the new kinds may write impls',
  `
  //@ nightly
  #![feature(decl_macro, macro_attr, macro_derive, macro_metavar_expr, macro_metavar_expr_concat)]
  pub struct Dog { pub age: u8 }
  macro train() { impl std::ops::Deref for Dog { type Target = str; fn deref(&self) -> &str { "" } } }
  train!();
  macro_rules! Named { derive() (pub struct $name:ident;) => { impl $name { pub fn name(&self) {} } } }
  #[derive(Named)] pub struct Cat;
  macro_rules! with_id { attr() (pub struct $name:ident;) => { pub struct $name { pub id: u8 } } }
  #[with_id] pub struct Cow;
  pub struct Hen;
  macro_rules! getters { ($($name:ident)*) => { impl Hen { $(pub fn \${concat(get_, $name)}(&self) -> usize { \${index()} })* } } }
  getters!(eggs);
  pub fn f(dog: Dog, cat: Cat, cow: Cow, hen: Hen) { dog.len(); cat.name(); cow.id; hen.get_eggs(); }
  `,
);

program(
  'a delegation is a member',
  `
  //@ nightly
  #![feature(fn_delegation)]
  pub trait Speak { fn speak(&self) {} }
  impl Speak for u8 {}
  pub struct Dog(u8);
  impl Dog { pub reuse Speak::speak { self.0 } }
  pub struct Cat(u8);
  reuse impl Speak for Cat { self.0 }
  pub fn f(dog: Dog, cat: Cat) { dog.speak(); cat.speak(); }
  `,
);

program(
  'constant traits and derives are ordinary ones',
  `
  //@ nightly
  #![feature(const_trait_impl, derive_const, derive_from, const_clone, const_default)]
  use std::from::From;
  pub const trait Age { fn age(&self) -> u8; }
  #[derive_const(Clone)] pub struct Dog { pub years: u8 }
  impl const Age for Dog { fn age(&self) -> u8 { self.years } }
  #[derive(From)] pub struct Tag(u8);
  pub const fn older<T: [const] Age>(pet: &T) -> u8 { pet.age() }
  pub fn f(dog: Dog) { dog.clone().age(); Tag::from(1u8).0; }
  `,
);

program(
  'generic constants are not evaluated',
  `
  //@ nightly
  #![feature(generic_const_exprs, generic_const_items, adt_const_params)]
  #[derive(PartialEq, Eq, std::marker::ConstParamTy)] pub enum Side { Left, Right }
  pub struct Hand<const SIDE: Side>;
  impl Hand<{ Side::Left }> { pub fn wave(&self) {} }
  pub struct Row<const N: usize>;
  impl Row<3> { pub fn third(&self) {} }
  impl<const N: usize> Row<N> { pub fn grow(self) -> Row<{ N + 1 }> { Row } pub const NONE<T>: Option<T> = None; }
  pub fn f(hand: Hand<{ Side::Left }>, row: Row<2>) { hand.wave(); row.grow().third(); Row::<1>::NONE::<u8>.is_none(); }
  `,
);

program(
  'a type may be called',
  `
  //@ nightly
  #![feature(unboxed_closures, fn_traits)]
  pub struct Greeter;
  pub struct Card { pub size: u8 }
  impl FnOnce<(u8,)> for Greeter { type Output = Card; extern "rust-call" fn call_once(self, _: (u8,)) -> Card { todo!() } }
  pub fn f() { Greeter(1).size; (|| String::new()).call(()).len(); }
  pub fn g() { Greeter(1).size(); } //~ field-as-method
  `,
);

program(
  'new kinds of expression have no known type',
  `
  //@ nightly
  //@ edition 2024
  #![feature(try_blocks, yeet_expr, postfix_match, ergonomic_clones, explicit_tail_calls, default_field_values, super_let, never_type, guard_patterns)]
  pub struct Dog { pub age: u8 = 1, pub name: String = String::new() }
  pub fn f(dog: std::rc::Rc<Dog>) -> Option<u8> {
      let age: Option<u8> = try { Some(1u8)? };
      age.match { Some(age if age > 1) => do yeet, _ => String::new() }.len();
      dog.use.name.len();
      let name = { super let made = Dog { .. }; &made.name };
      name.len();
      become f(dog)
  }
  `,
);

program(
  'variadic parameters and extern types',
  `
  //@ nightly
  #![feature(c_variadic, extern_types)]
  unsafe extern "C" { pub type Handle; }
  impl Handle { pub fn close(&self) {} }
  pub unsafe extern "C" fn f(handle: &Handle, rest: ...) { handle.close(); rest.clone(); }
  `,
);

program(
  'versions are conditions of their own',
  `
  //@ nightly
  #![feature(cfg_version)]
  pub struct Dog;
  #[cfg(all(version("1.50"), not(version("9.0"))))] impl Dog { pub fn bark(&self) {} }
  pub fn f(dog: Dog) { dog.bark(); }
  `,
);

program(
  'a macro may rewrite a whole module',
  `
  //@ nightly
  #![feature(custom_inner_attributes, proc_macro_hygiene)]
  pub mod kennel;
  //- src/kennel.rs
  #![drop_macros::empty]
  pub fn f(byte: u8) { byte.0; }
  //- @registry/drop_macros
  #[proc_macro_attribute]
  pub fn empty(_: proc_macro::TokenStream, _: proc_macro::TokenStream) -> proc_macro::TokenStream { "mod kennel {}".parse().unwrap() }
  `,
);

program(
  'an attribute macro may rewrite a statement',
  `
  //@ nightly
  #![feature(proc_macro_hygiene, stmt_expr_attributes)]
  pub struct Dog { pub age: u8 }
  pub fn f(dog: Dog) { #[drop_macros::drop_it] dog.age(); }
  pub fn g(dog: Dog) { #[allow(unused)] dog.age(); } //~ field-as-method
  //- @registry/drop_macros
  #[proc_macro_attribute]
  pub fn drop_it(_: proc_macro::TokenStream, _: proc_macro::TokenStream) -> proc_macro::TokenStream { "()".parse().unwrap() }
  `,
);

program(
  'an unstable method of std comes first once its feature is on',
  `
  //@ nightly
  #![feature(vec_into_chunks)]
  pub trait Chunked: Sized { fn into_chunks<const N: usize>(&self) {} }
  impl Chunked for Vec<u8> {}
  pub fn f(bytes: Vec<u8>) { bytes.into_chunks::<2>().len(); }
  `,
);
