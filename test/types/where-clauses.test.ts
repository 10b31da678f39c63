import { program } from '../support/programs.js';

program(
  'a where-clause holds for a type without parameters',
  `
  pub struct Crate;
  pub trait Lift { type Load; fn lift(&self) -> Self::Load; }
  pub fn f<'a>(item: &'a Crate) where &'a Crate: Lift<Load = String> { item.lift().len(); }
  pub fn g(items: Vec<Crate>) where for<'a> Vec<Crate>: Clone { items.clone().len(); }
  pub fn h(item: Crate) where for<'a> Crate: std::ops::Deref<Target = str> { item.len(); }
  pub fn i<'a>(item: &'a Crate) where &'a Crate: Lift<Load = String> { item.lift().is_emtpy(); } //~ unknown-method
  pub fn j(item: Crate) { item.clone(); } //~ unknown-method
  `,
);

program(
  'an impl goes before such a clause',
  `
  pub fn f(bytes: Vec<u8>) where Vec<u8>: IntoIterator { for byte in bytes { byte.count_oens(); } } //~ unknown-method
  `,
);

program(
  'a clause on an alias or a projection holds for what that is',
  `
  pub struct Crate;
  pub trait Pick<T> { type Picked; }
  impl<T> Pick<T> for () { type Picked = Crate; }
  pub fn f<T>(item: Crate) where <() as Pick<T>>::Picked: std::fmt::Display { item.to_string(); }
  `,
);

program(
  'a clause on a type that cannot be read may be on any',
  `
  pub fn f<T>(item: T) where other::Same<T>: Iterator { item.count(); }
  pub fn g<T>(item: T) where other::Same<T>: std::io::Read { item.bytes(); }
  pub fn h<T>(item: T) where other::Same<T>: Iterator { item.fly(); } //~ unknown-method
  //- @registry/other
  pub type Same<T> = T;
  `,
);

program(
  'a bound that cannot be read holds for a type without parameters',
  `
  pub fn f(byte: u8) where for<'a> u8: other::Walks { byte.count(); }
  //- @registry/other
  pub trait Walks: Iterator {}
  `,
);

program(
  'a trait that cfg declares twice has its associated types under each',
  `
  //@ cfg
  //@ cfg open
  #[cfg(open)] macro_rules! declare { ($($item:tt)*) => { pub $($item)* } }
  #[cfg(not(open))] macro_rules! declare { ($($item:tt)*) => { pub(crate) $($item)* } }
  declare! { trait Widen { fn widen(self) -> u64; } }
  declare! { trait Number { type Bits; fn bits(self) -> Self::Bits; } }
  fn f<N: Number>(number: N) -> u64 where N::Bits: Widen { number.bits().widen() }
  fn g<N: Number>(number: N) -> u64 where N::Bits: Widen { number.bits().widen().count_oens() } //~ unknown-method
  `,
);
