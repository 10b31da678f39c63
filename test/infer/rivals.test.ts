import { program } from '../support/programs.js';

program(
  'a blanket impl that needs an auto trait may be passed over',
  `
  use std::cell::Cell;
  pub trait Spawn { fn run(&self) {} }
  impl<T: Sync> Spawn for T {}
  pub struct Job(Cell<u8>);
  impl Job { pub fn run(&self) -> String { todo!() } }
  pub fn f(job: Box<Job>) { job.run().len(); }
  `,
);

program(
  'without a rival, the blanket impl is the one that is meant',
  `
  pub trait Spawn { fn run(&self) -> String { todo!() } }
  impl<T: Sync> Spawn for T {}
  pub struct Job;
  pub fn f(job: Box<Job>) { job.run().is_emtpy(); } //~ unknown-method
  `,
);

program(
  'a rival must be at hand to count',
  `
  pub trait Context<E> { fn context(self) -> String; }
  impl<E: Send + Sync> Context<E> for Result<(), E> { fn context(self) -> String { todo!() } }
  pub mod user {
      use crate::Context;
      pub fn f(result: std::io::Result<()>) { result.context().is_emtpy(); } //~ unknown-method
  }
  `,
);

program(
  'an auto trait may part two impls',
  `
  pub struct Local(*const u8);
  pub trait Task { type Out; fn out(&self) -> Self::Out { todo!() } }
  impl Task for Local { type Out = String; }
  pub struct Both<T>(T);
  impl<T: Unpin> Both<T> { pub fn get(&self) {} }
  pub trait Pinned { fn get(&self) -> String { todo!() } }
  impl<T> Pinned for Both<T> {}
  pub fn f(both: Both<std::marker::PhantomPinned>, local: Local) { both.get().len(); local.out().len(); }
  `,
);

program(
  'a method under a cfg leaves room for another',
  `
  pub struct Name(String);
  impl std::ops::Deref for Name { type Target = String; fn deref(&self) -> &String { &self.0 } }
  #[cfg(short)] impl Name { pub fn trim(&self) {} pub fn len(&self) -> usize { 0 } }
  pub fn f(name: Name) { name.trim().len(); }
  pub fn g(name: Name) { name.len().count_oens(); } //~ unknown-method
  `,
);

program(
  'so do an import, an impl and a derive under a cfg',
  `
  mod rare { pub trait Quiet: Sized { fn name(self) {} } impl Quiet for u8 {} }
  #[cfg(quiet)] use rare::Quiet;
  #[cfg(quiet)] impl rare::Quiet for u16 {}
  #[cfg_attr(copied, derive(Clone))] pub struct Dog;
  pub trait Named { fn name(&self) -> String { todo!() } }
  impl Named for u8 {}
  pub trait Lent { fn kind(self) -> String; }
  impl Lent for &Dog { fn kind(self) -> String { todo!() } }
  pub trait Owned: Sized { fn kind(self) {} }
  impl Owned for Dog {}
  pub fn f(byte: u8) { byte.name().len(); }
  pub fn g(dog: &Dog) { dog.clone().kind().len(); }
  pub fn h(word: u16) { use rare::Quiet; impl Named for u16 {} word.name().len(); }
  `,
);

program(
  'so does a field under a cfg',
  `
  pub struct Inner { pub name: String }
  pub struct Outer { #[cfg(short)] pub name: (), pub inner: Inner }
  impl std::ops::Deref for Outer { type Target = Inner; fn deref(&self) -> &Inner { &self.inner } }
  pub fn f(outer: Outer) { outer.name.len(); }
  `,
);

program(
  'a closure need not be Fn',
  `
  pub trait Again: Sized { fn go(self) {} }
  impl<F: Fn()> Again for F {}
  pub trait Once { fn go(&self) -> String { todo!() } }
  impl<F: FnOnce()> Once for F {}
  fn once<F: FnOnce()>(work: F) -> F { work }
  pub fn f(text: String) { once(move || drop(text)).go().len(); }
  `,
);

program(
  'a struct that ends in an unsized struct is unsized',
  `
  pub trait Small { fn go(&self) {} }
  impl<T> Small for T {}
  pub struct Bytes([u8]);
  pub struct Packet { pub kind: u8, pub rest: Bytes }
  pub trait Large { fn go(&mut self) -> String { todo!() } }
  impl Large for Packet {}
  pub fn f(packet: &mut Packet) { (*packet).go().len(); }
  `,
);

program(
  'a crate that may be no_std may lack the traits of the prelude of std',
  `
  #![cfg_attr(not(hosted), no_std)]
  pub struct Text { pub used: u8 }
  pub trait Shown { fn to_string(&self) -> Text { todo!() } fn to_owned(&mut self) -> Text { todo!() } }
  impl Shown for u8 {}
  pub fn f(mut byte: u8) { byte.to_string().used; byte.to_owned().used; }
  `,
);

program(
  'an older Rust may lack the method of std',
  `
  //@ rust-version 1.60
  pub trait Sorted { fn is_sorted(&self) -> Option<usize> { None } }
  impl Sorted for [u8] {}
  pub fn f(bytes: &[u8]) { bytes.is_sorted().is_some(); } //~ E0599
  `,
);

program(
  'without alloc, a slice has only the methods of core',
  `
  #![no_std]
  pub struct Frame { pub used: usize }
  pub trait Framed { fn concat(&self) -> Frame { todo!() } fn to_uppercase(&self) -> Frame { todo!() } fn len(&self) -> Frame { todo!() } }
  impl Framed for str {}
  pub fn f(text: &str) { text.to_uppercase().used; }
  pub fn g(text: &str) { text.len().used; } //~ unknown-field
  `,
);

program(
  'with alloc, it has them all',
  `
  #![no_std]
  extern crate alloc;
  pub struct Frame { pub used: usize }
  pub trait Framed { fn to_uppercase(&self) -> Frame { todo!() } }
  impl Framed for str {}
  pub fn f(text: &str) { text.to_uppercase().used; } //~ unknown-field
  `,
);

program(
  'without the prelude, its traits are not in scope',
  `
  #[no_implicit_prelude]
  pub mod bare {
      pub trait Twin { fn clone(&self) -> ::std::string::String { ::std::todo!() } }
      impl Twin for u8 {}
      pub fn f(byte: u8) { byte.clone().len(); }
  }
  `,
);
