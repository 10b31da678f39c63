import { expect, it } from 'vitest';
import { checkProgram, program } from '../../support/programs.js';
import { manifest } from '../../support/scratch.js';

program(
  'items, impls and members come from macros',
  `
  macro_rules! animal { ($name:ident { $($field:ident: $ty:ty),* }) => { pub struct $name { $(pub $field: $ty),* } } }
  macro_rules! getter { ($field:ident) => { pub fn $field(&self) -> u8 { self.$field } } }
  animal!(Dog { age: u8, size: u8 });
  impl Dog { getter!(size); }
  pub fn f(dog: Dog) { dog.size(); }
  pub fn g(dog: Dog) { dog.age(); } //~ field-as-method
  `,
);

program(
  "a macro's variable does not capture the caller's",
  `
  pub struct Dog { pub age: u8 }
  macro_rules! with_own { ($body:expr) => {{ let dog = String::new(); dog.len(); $body }} }
  pub fn f(dog: Dog) { with_own!(dog.age()); } //~ field-as-method
  `,
);

program(
  'an argument that is repeated is reported once',
  `
  pub struct Dog { pub age: u8 }
  macro_rules! twice { ($value:expr) => { $value; $value; } }
  pub fn f(dog: Dog) { twice!(dog.age()); } //~ field-as-method
  `,
);

program(
  'an exported macro is found in any module, and $crate leads home',
  `
  mod walk { pub fn f() { crate::puppy!().age(); } } //~ field-as-method
  mod tools;
  pub struct Dog { pub age: u8 }
  //- src/tools.rs
  #[macro_export]
  macro_rules! puppy { () => { $crate::Dog { age: 0 } } }
  `,
);

program(
  'types and patterns come from macros',
  `
  pub struct Dog { pub age: u8 }
  macro_rules! pair { ($ty:ty) => { ($ty, $ty) } }
  macro_rules! first { ($name:ident) => { ($name, _) } }
  pub fn f(dogs: pair!(Dog)) { let first!(dog) = dogs; dog.age(); } //~ field-as-method
  `,
);

program(
  'a tail macro whose expansion ends in a semicolon keeps its value',
  `
  #![allow(semicolon_in_expressions_from_macros)]
  pub struct Dog { pub age: u8 }
  macro_rules! puppy { () => { Dog { age: 0 }; } }
  pub fn f() { let dog = { puppy!() }; dog.age(); } //~ field-as-method
  `,
);

program(
  'an unknown derive silences only its own type',
  `
  #[derive(getter_macros::Getters)] pub struct Dog { pub age: u8 }
  pub struct Cat { pub lives: u8 }
  pub fn f(dog: Dog) { dog.age(); }
  pub fn g(cat: Cat) { cat.lives(); } //~ field-as-method
  //- @registry/getter_macros
  #[proc_macro_derive(Getters)]
  pub fn getters(_: proc_macro::TokenStream) -> proc_macro::TokenStream {
    "impl Dog { pub fn age(&self) {} }".parse().unwrap()
  }
  `,
);

program(
  'a file may hand on its macros with an inner attribute',
  `
  mod helpers;
  pub struct Dog { pub age: u8 }
  pub fn f(dog: Dog) { same!(dog).age(); } //~ field-as-method
  //- src/helpers.rs
  #![macro_use]
  macro_rules! same { ($value:expr) => { $value } }
  `,
);

it('a type that a known derive declares is no trait', () => {
  const { findings } = checkProgram(`
  use crate::kinds::DogKind;
  mod kinds { #[derive(strum::EnumDiscriminants)] #[strum_discriminants(name(DogKind))] pub enum Breed { Pug } }
  pub struct Dog { pub age: u8 }
  pub fn f(dog: Dog) { DogKind::Pug; dog.age(); }
  //- @registry/strum
  `);
  expect(findings.map(({ rule }) => rule)).toEqual(['field-as-method']);
});

program(
  'a procedural macro may call a macro that it is handed',
  `
  pub struct Dog { pub age: u8 } pub struct Cat { pub age: u8 } pub struct Cow { pub age: u8 } pub struct Hen { pub age: u8 }
  pub trait Part {}
  pub struct Query<T>(T);
  impl<T: Part> Query<T> { pub fn run(&self) {} }
  mod tools {
    macro_rules! for_cats { () => { impl Cat { pub fn age(&self) {} } } }
    pub(crate) use for_cats as cats;
  }
  macro_rules! for_dogs { () => { impl Dog { pub fn age(&self) {} } impl Part for () {} tools::cats!(); } }
  macro_rules! for_cows { () => { impl Cow { pub fn age(&self) {} } } }
  mod generated { use super::*; call_macros::call!(for_dogs); }
  pub fn hidden() { call_macros::call!(for_cows); }
  mod user {
    use super::{Cat, Cow, Dog, Hen, Query};
    pub fn f(dog: Dog, cat: Cat, cow: Cow, query: Query<()>) { dog.age(); cat.age(); cow.age(); query.run(); }
    pub fn g(hen: Hen) { hen.age(); } //~ field-as-method
  }
  //- @registry/call_macros
  #[proc_macro]
  pub fn call(name: proc_macro::TokenStream) -> proc_macro::TokenStream { format!("{name}!();").parse().unwrap() }
  `,
);

program(
  'a cfg at the start of an expansion or a fragment applies to it',
  `
  pub struct Flags;
  impl Flags { #[cfg(any())] pub const OLD: u8 = 1; }
  macro_rules! gated { (#[$gate:meta] $value:expr) => { #[$gate] { $value } } }
  macro_rules! list { ($($value:expr),*) => { [$($value),*] } }
  pub fn f() -> &'static [u8] { &[1, gated!(#[cfg(any())] Flags::OLD)] }
  pub fn g() -> &'static [u8] { &list![1, #[cfg(any())] Flags::OLD] }
  pub fn h() -> &'static [u8] { &[1, gated!(#[cfg(all())] Flags::OLD)] } //~ unknown-associated-item
  `,
);

program(
  'a macro that is named like its crate is found when a glob asks for that name first',
  `
  use kennel::dogs::*;
  breed::breed!(Cat);
  pub fn f(dog: Dog) { dog.age(); } //~ field-as-method
  //- Cargo.toml
  ${manifest('walk', '[dependencies]\nkennel = { path = "kennel" }\nbreed = { path = "breed" }')}
  //- kennel/Cargo.toml
  ${manifest('kennel', '[dependencies]\nbreed = { path = "../breed" }')}
  //- kennel/src/lib.rs
  pub mod dogs { use breed::breed; breed!(Dog); }
  //- breed/Cargo.toml
  ${manifest('breed')}
  //- breed/src/lib.rs
  #[macro_export] macro_rules! breed { ($name:ident) => { pub struct $name { pub age: u8 } } }
  `,
);

it("rstest's own attributes cast no doubt on the types that they name", () => {
  const { findings } = checkProgram(`
  pub struct Dog { pub age: u8 }
  pub fn f(dog: Dog) { dog.age(); }
  #[cfg(test)]
  mod tests {
    #[rstest::rstest] #[case::puppy(super::Dog { age: 0 })] #[case(super::Dog { age: 9 })]
    fn ages(#[case] _dog: super::Dog) {}
  }
  //- @registry/rstest
  `);
  expect(findings.map(({ rule }) => rule)).toEqual(['field-as-method']);
});

program(
  'an unknown derive may add methods to a type that its attribute names',
  `
  #[derive(unread_macros::Delegate)] #[delegate(to = "Dog")] pub struct Collar;
  pub struct Dog { pub age: u8 }
  pub struct Cat { pub age: u8 }
  pub fn f(dog: Dog) { dog.age(); }
  pub fn g(cat: Cat) { cat.age(); } //~ field-as-method
  //- @registry/unread_macros
  #[proc_macro_derive(Delegate, attributes(delegate))]
  pub fn delegate(_: proc_macro::TokenStream) -> proc_macro::TokenStream {
      "impl Dog { fn age(&self) {} }".parse().unwrap()
  }
  `,
);

program(
  'an unknown attribute gives a type that its item only uses no members but its namesakes',
  `
  pub struct Dog { pub age: u8, pub weight: u8 }
  pub struct Vet { pub age: u8 }
  pub trait Patient { fn weight(&self) {} }
  mod clinic {
      use super::*;
      #[unread_macros::extend] impl Vet { pub fn max_age(&self, _: &Dog) {} }
  }
  pub fn f(dog: Dog) { dog.age(); } //~ field-as-method
  pub fn g(dog: Dog) { dog.get_max_age(); dog.weight(); }
  pub fn h(vet: Vet) { vet.age(); }
  //- @registry/unread_macros
  #[proc_macro_attribute]
  pub fn extend(_: proc_macro::TokenStream, _: proc_macro::TokenStream) -> proc_macro::TokenStream {
      "impl Dog { pub fn get_max_age(&self) {} } impl Patient for Dog {} impl Vet { pub fn age(&self) {} }".parse().unwrap()
  }
  `,
);
