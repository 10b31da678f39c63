import { program } from '../support/programs.js';

program(
  'renames, re-exports and globs lead to the type',
  `
  mod deep { pub mod deeper { pub struct Dog { pub age: u8 } } pub use self::deeper::Dog as Hound; }
  mod shelf { pub use crate::deep::*; }
  use shelf::Hound;
  pub fn f(dog: Hound) { dog.age(); } //~ field-as-method
  `,
);

program(
  "an item shadows a glob, and a block's item shadows both",
  `
  mod far { pub struct Dog; impl Dog { pub fn age(&self) {} } }
  use far::*;
  pub struct Dog { pub age: u8 }
  pub fn outer(dog: Dog) { dog.age(); } //~ field-as-method
  pub fn inner() { use far::Dog; Dog.age(); }
  `,
);

program(
  'globs in a circle end',
  `
  mod a { pub use crate::b::*; pub struct Dog { pub age: u8 } }
  mod b { pub use crate::a::*; }
  pub fn f(dog: b::Dog) { dog.age(); } //~ field-as-method
  `,
);

program(
  'many globs start with names that other globs import',
  `
  mod platform { pub mod a { pub mod b { pub mod c { pub struct Dog { pub age: u8 } } } } pub mod d {} pub mod e {} pub mod f {} pub mod g {}
    pub mod h {} pub mod i {} pub mod j {} pub mod k {} pub mod l {} pub mod m {} pub mod n {} pub mod o {} }
  mod all {
    pub use c::*; pub use d::*; pub use e::*; pub use f::*; pub use g::*; pub use h::*; pub use i::*; pub use j::*;
    pub use k::*; pub use l::*; pub use m::*; pub use n::*; pub use o::*; pub use b::*; pub use a::*;
    pub use crate::platform::*;
  }
  pub fn f(dog: all::Dog) { dog.age(); } //~ field-as-method
  `,
);

program(
  'imports start at the root in edition 2015',
  `
  //@ edition 2015
  mod kennel { pub struct Dog { pub age: u8 } }
  mod walk { use kennel::Dog; pub fn f(dog: Dog, other: ::kennel::Dog) {
    dog.age(); //~ field-as-method
    other.age(); //~ field-as-method
  } }
  `,
);

program(
  'modules are found in files, folders and by #[path]',
  `
  mod a;
  #[path = "elsewhere/odd.rs"] mod c;
  pub fn f(dog: a::b::Dog) { dog.age(); } //~ field-as-method
  pub fn g(cat: c::Cat) { cat.lives(); } //~ field-as-method
  //- src/a.rs
  pub mod b;
  //- src/a/b/mod.rs
  pub struct Dog { pub age: u8 }
  //- src/elsewhere/odd.rs
  pub struct Cat { pub lives: u8 }
  `,
);

program(
  "an anonymous import brings a trait's methods",
  `
  mod tricks { pub trait Age { fn age(&self) -> u8 { 1 } } impl Age for crate::Dog {} }
  pub struct Dog { pub age: u8 }
  mod with { use crate::tricks::Age as _; pub fn f(dog: crate::Dog) { dog.age(); } }
  `,
);

program(
  'an import from an unread crate may be a trait',
  `
  use tricks::Age;
  pub struct Dog { pub age: u8 }
  pub fn f(dog: Dog) { dog.age(); }
  //- @registry/tricks
  pub trait Age { fn age(&self) {} }
  impl<T> Age for T {}
  `,
);

program(
  'an unread import that is used as a type casts no doubt',
  `
  use leads::Lead;
  pub struct Dog { pub age: u8 }
  pub fn f(dog: Dog, _lead: Lead) { dog.age(); } //~ field-as-method
  //- @registry/leads
  pub struct Lead;
  `,
);

program(
  "a library is known by its own name, not its package's",
  `
  pub fn f(dog: hounds::Dog) { dog.age(); } //~ field-as-method
  //- Cargo.toml
  [package]
  name = "walk"
  version = "0.1.0"
  edition = "2021"
  [dependencies]
  kennel-rs = { path = "kennel" }
  //- kennel/Cargo.toml
  [package]
  name = "kennel-rs"
  version = "0.1.0"
  edition = "2021"
  [lib]
  name = "hounds"
  //- kennel/src/lib.rs
  pub struct Dog { pub age: u8 }
  `,
);

program(
  "a glob of the processor's intrinsics hides neither the prelude nor a mistake",
  `
  #[cfg(target_arch = "x86_64")]
  use core::arch::x86_64::*;
  pub struct Dog { pub age: u8 }
  pub fn f(dog: Option<Dog>) { dog.unwrap().age(); } //~ field-as-method
  `,
);

program(
  'edition 2015 has std at its root',
  `
  //@ edition 2015
  pub mod inner {
      use super::std;
      pub fn f(text: std::string::String) { text.len; } //~ method-as-field
  }
  `,
);

program(
  'the modules of an included file lie beside it',
  `
  include!("parts/all.rs");
  pub fn f(dog: dogs::Dog) { dog.age(); } //~ field-as-method
  //- src/parts/all.rs
  pub mod dogs;
  //- src/parts/dogs.rs
  pub struct Dog { pub age: u8 }
  `,
);

program(
  'a name that an impl, an alias or a constant uses as a type is no trait',
  `
  use unread::{Key, Limit, Table, Value};
  pub struct Dog { pub age: u8 }
  pub trait Feed { type Food; fn feed(&self, key: Key); }
  impl Feed for Table { type Food = Value; fn feed(&self, _: Key) {} }
  pub const NONE: Option<Limit> = None;
  pub fn f(dog: Dog) { dog.age(); } //~ field-as-method
  //- @registry/unread
  pub struct Key; pub struct Limit; pub struct Table; pub struct Value;
  `,
);

program(
  "an impl's parameter is no evidence about an import of that name",
  `
  use unread::Age;
  pub struct Dog { pub age: u8 }
  pub struct Pen<T>(T);
  impl<Age> Pen<Age> { pub fn put(_: Age) {} }
  pub fn f(dog: Dog) { dog.age(); }
  //- @registry/unread
  pub trait Age { fn age(&self) {} }
  impl<T> Age for T {}
  `,
);

program(
  'a name that is spelt and used as a constant is no trait',
  `
  use unread::{HOME_DIR, MAX_AGE};
  pub struct Dog { pub age: u8 }
  pub fn home() -> usize {
      HOME_DIR
          .len()
  }
  pub fn limit() -> Option<u8> { Some(MAX_AGE) }
  pub fn f(dog: Dog) { dog.age(); } //~ field-as-method
  //- @registry/unread
  pub const HOME_DIR: &str = "";
  pub const MAX_AGE: u8 = 20;
  `,
);

program(
  'an unread type that is named like a primitive hides it, through globs too',
  `
  use unread::{f16, u128};
  mod inner {
      use super::*;
      pub fn f() { f16::from_parts(); u128::from_parts(); }
  }
  mod other {
      use unread::floats::*;
      pub fn g() { f16::from_parts(); }
  }
  //- @registry/unread
  #![allow(non_camel_case_types)]
  pub struct u128; impl u128 { pub fn from_parts() {} }
  pub struct f16; impl f16 { pub fn from_parts() {} }
  pub mod floats { pub use crate::f16; }
  `,
);
