import { program } from '../support/programs.js';

program(
  'a method under any cfg counts as present',
  `
  //@ cfg extra
  pub struct Dog { pub age: u8 }
  #[cfg(extra)] impl Dog { pub fn age(&self) {} }
  pub fn f(dog: Dog) { dog.age(); }
  `,
);

program(
  'a method that cannot coexist with the call is absent',
  `
  //@ cfg
  pub struct Dog { pub age: u8 }
  #[cfg(extra)] impl Dog { pub fn age(&self) {} }
  #[cfg(not(extra))] pub fn f(dog: Dog) { dog.age(); } //~ field-as-method
  `,
);

program(
  'code that no configuration compiles is not judged',
  `
  pub struct Dog { pub age: u8 }
  #[cfg(any())] pub fn f(dog: Dog) { dog.age(); }
  #[cfg(all(unix, windows))] pub fn g(dog: Dog) { dog.age(); }
  `,
);

program(
  'a call is reported only if it fails with each alternative definition',
  `
  //@ cfg big
  #[cfg(big)] pub struct Dog { pub age: u64, pub size: u8 }
  #[cfg(not(big))] pub struct Dog { pub age: u8, pub size: u8 }
  #[cfg(big)] impl Dog { pub fn size(&self) {} }
  pub fn f(dog: Dog) { dog.age(); } //~ field-as-method
  pub fn g(dog: Dog) { dog.size(); }
  `,
);

program(
  'a bound whose trait depends on cfg is followed in each',
  `
  #[cfg(not(bare))] use std::error::Error as Fault;
  #[cfg(bare)] pub trait Fault: std::fmt::Debug { fn source(&self) -> Option<u8>; }
  pub fn f<E: Fault>(fault: E) { fault.source(); }
  pub fn g<E: Fault>(fault: E) { fault.fly(); } //~ unknown-method
  pub fn h(fault: &dyn Fault) { fault.source().is_somee(); } //~ unknown-method
  `,
);

program(
  'alternative generic parameters of one name take one place',
  `
  //@ cfg a
  //@ cfg b
  pub struct Pair<#[cfg(a)] S = u8, #[cfg(not(a))] S, T = u16> { pub first: S, pub second: T }
  impl<S> Pair<S, String> { pub fn text(&self) {} }
  pub fn f(pair: Pair<u8, String>) { pair.text(); pair.second.len(); }
  pub fn g(pair: Pair<u8, String>) { pair.first(); } //~ field-as-method
  `,
);

program(
  'a generic parameter that may be missing leaves the later ones in doubt',
  `
  pub struct Pair<#[cfg(a)] S, T> { #[cfg(a)] pub first: S, pub second: T }
  #[cfg(not(a))]
  impl Pair<String> { pub fn text(&self) {} }
  #[cfg(not(a))]
  pub fn f(pair: Pair<String>) { pair.text(); pair.second.len(); }
  `,
);

program(
  'a body that alternative macros repeat is a mistake only if every copy fails',
  `
  pub struct Dog { pub age: u8 }
  #[cfg(not(a))] impl Dog { pub fn bark(&self) {} }
  #[cfg(a)] macro_rules! define { ($item:item) => { $item } }
  #[cfg(not(a))] macro_rules! define { ($item:item) => { #[inline] $item } }
  define! { pub fn f(dog: Dog) { dog.bark(); } }
  define! { pub fn g(dog: Dog) { dog.age(); } } //~ field-as-method
  `,
);

program(
  'a module whose file only cfg_attr names casts no doubt',
  `
  //@ cfg a
  #[cfg_attr(a, path = "one.rs")]
  #[cfg_attr(b, path = "two.rs")]
  mod backend;
  pub struct Dog { pub age: u8 }
  pub fn f(dog: Dog) { dog.age(); } //~ field-as-method
  //- src/one.rs
  pub fn one() {}
  //- src/two.rs
  pub fn two() {}
  `,
);

program(
  "C's types may be what they are on another platform",
  `
  use std::ffi::{c_char, c_long};
  #[cfg(all(target_arch = "arm", target_os = "linux"))]
  pub fn f(letter: c_char) { letter.is_ascii(); }
  pub fn g(number: c_long) { number.abs; } //~ method-as-field
  `,
);

program(
  'a path is not judged where it means something else under another cfg',
  `
  #[cfg(feature = "flags")] unread::flags! { pub struct Flags; }
  #[cfg(not(feature = "flags"))] pub struct Flags {}
  #[cfg(unix)] pub mod limits { pub const MAX: u8 = 1; }
  #[cfg(not(unix))] #[allow(non_camel_case_types)] pub struct limits {}
  pub fn f() { Flags::ALL; }
  pub fn g() { limits::MAX; }
  //@ cfg feature="flags"
  //- @registry/unread
  #[macro_export] macro_rules! flags { ($item:item) => { $item impl Flags { const ALL: u8 = 1; } } }
  `,
);

program(
  'an unread crate that stands in for std under a cfg hides std there',
  `
  #[cfg(feature = "bare")] extern crate unread as std;
  mod lock {
      use std::sync::RwLock;
      #[cfg(feature = "bare")] pub fn f(lock: RwLock<u8>) { lock.into_inner().count_ones(); }
      #[cfg(not(feature = "bare"))] pub fn g(lock: RwLock<u8>) { lock.into_inner().count_ones(); } //~ wrapped-receiver
  }
  //@ cfg feature="bare"
  //@ cfg feature="std"
  //- @registry/unread
  pub mod sync { pub use std::cell::RefCell as RwLock; }
  pub use std::prelude;
  `,
);

program(
  'alternatives that one statement meets need not cover the others',
  `
  //@ cfg a
  //@ cfg b
  //@ cfg
  #[cfg(a)] pub struct Id { pub short: u8 }
  #[cfg(all(b, not(a)))] pub struct Id { pub short: u16, pub wide: u8 }
  #[cfg(not(any(a, b)))] pub struct Id { pub long: u64 }
  pub struct Tag(Id);
  pub fn f(tag: Tag) {
      #[cfg(any(a, b))] tag.0.short;
      #[cfg(not(any(a, all(b, not(c)))))] tag.0.long;
      tag.0.none; //~ unknown-field
  }
  `,
);

program(
  'code that is parked, or under a feature that the manifest lacks, is not judged',
  `
  pub struct Dog { pub age: u8 }
  #[cfg(FALSE)] pub fn f(dog: Dog) { dog.age(); }
  #[cfg(feature = "gone")] pub fn g(dog: Dog) { dog.age(); }
  pub fn h(dog: Dog) { #[cfg(all(unix, feature = "gone"))] dog.age(); }
  #[cfg(any(unix, windows, feature = "gone"))] pub fn i(dog: Dog) { dog.age(); } //~ field-as-method
  #[cfg(not(feature = "gone"))] pub fn j(dog: Dog) { dog.age(); } //~ field-as-method
  `,
);
