import { program } from '../support/programs.js';

program(
  'the receiver is dereferenced until a method fits',
  `
  pub struct Dog { pub age: u8 }
  pub struct Lead(Dog);
  impl std::ops::Deref for Lead { type Target = Dog; fn deref(&self) -> &Dog { &self.0 } }
  impl Dog { pub fn twin(&self) -> Dog { todo!() } }
  pub fn f(lead: &std::rc::Rc<Box<Lead>>) { lead.twin().age(); } //~ field-as-method
  `,
);

program(
  "a trait's by-value method comes before an inherent one that borrows",
  `
  pub struct Dog { pub age: u8 }
  pub struct Cat;
  impl Cat { pub fn friend(&self) -> String { todo!() } }
  pub trait Friend: Sized { fn friend(self) -> Dog { todo!() } }
  impl Friend for Cat {}
  pub fn f(cat: Cat) { cat.friend().age(); } //~ field-as-method
  pub fn g(cat: &Cat) { cat.friend().len(); }
  `,
);

program(
  'self may be a Pin or an Rc',
  `
  use std::{pin::Pin, rc::Rc};
  pub struct Dog { pub age: u8 }
  impl Dog { pub fn pinned(self: Pin<&mut Self>) -> Dog { todo!() } pub fn shared(self: Rc<Self>) -> Dog { todo!() } }
  pub fn f(dog: Pin<&mut Dog>) { dog.pinned().age(); } //~ field-as-method
  pub fn g(dog: Rc<Dog>) { dog.shared().age(); } //~ field-as-method
  `,
);

program(
  'an array iterates by reference before edition 2021',
  `
  //@ edition 2018
  pub struct Dog { pub age: u8 }
  pub trait Which { fn which(self) -> Dog; }
  impl Which for &u8 { fn which(self) -> Dog { todo!() } }
  pub fn f() { [1u8].into_iter().next().unwrap().which().age(); } //~ field-as-method
  `,
);

program(
  'a private method yields to a visible one further down',
  `
  pub struct Dog { pub age: u8 }
  mod lead {
    pub struct Lead(crate::Dog);
    impl Lead { fn twin(&self) {} }
    impl std::ops::Deref for Lead { type Target = crate::Dog; fn deref(&self) -> &crate::Dog { &self.0 } }
  }
  impl Dog { pub fn twin(&self) -> Dog { todo!() } }
  pub fn f(lead: lead::Lead) { lead.twin().age(); } //~ field-as-method
  `,
);

program(
  'with arbitrary self types, a pointer may have the methods of its target',
  `
  //@ nightly
  #![feature(arbitrary_self_types)]
  pub struct Handle<T>(pub T);
  impl<T> std::ops::Receiver for Handle<T> { type Target = T; }
  pub struct Dog { pub age: u8 }
  impl Dog { pub fn bark(self: Handle<Self>) {} }
  pub fn f(dog: Handle<Dog>) { dog.bark(); }
  pub fn g(dog: Dog) { dog.age(); } //~ field-as-method
  `,
);
