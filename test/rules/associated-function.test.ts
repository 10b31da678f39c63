import { program } from '../support/programs.js';

program(
  'the call goes through the type and keeps its arguments',
  `
  pub struct Hive<T>(T);
  impl<T> Hive<T> {
      pub fn new(value: T) -> Self { Hive(value) }
      pub fn size() -> usize { std::mem::size_of::<T>() }
  }
  pub fn run(hive: &Hive<u8>, text: String) {
      let _ = hive.new(1u8); //~ associated-function ~> Hive::new(1u8) says: takes no self
      let _ = hive.size(); //~ associated-function ~> Hive::<u8>::size()
      let _ = text.with_capacity(4); //~ associated-function ~> String::with_capacity(4)
  }
  `,
);

program(
  'the receiver becomes the first argument where there is room for it',
  `
  use std::{rc::Rc, sync::Arc};
  pub fn run(one: Rc<u8>, other: &Arc<u8>, boxed: Box<u8>) {
      let _ = one.strong_count(); //~ associated-function => Rc::strong_count(&one)
      let _ = other.ptr_eq(other); //~ associated-function => Arc::ptr_eq(other, other)
      let _ = boxed.leak(); //~ associated-function => Box::leak(boxed)
  }
  `,
);

program(
  'the path resolves at the place of the call',
  `
  mod kiln {
      pub struct Firing;
      impl Firing { pub fn peak() -> u32 { 1280 } }
      pub fn start() -> Firing { Firing }
  }
  pub struct Firing;
  pub fn run<T: Default>(value: T) {
      let firing = kiln::start();
      let _ = firing.peak(); //~ associated-function ~> crate::kiln::Firing::peak()
      let _ = value.default(); //~ associated-function ~> T::default()
  }
  `,
);

program(
  'a receiver with side effects is never dropped',
  `
  pub struct Link;
  impl Link { pub fn port() -> u16 { 80 } }
  fn connect() -> Link { Link }
  pub fn run(links: &mut Vec<Link>) {
      let _ = connect().port(); //~ associated-function nofix says: keep connect() as a statement
      let _ = links.pop().unwrap().port(); //~ associated-function nofix
  }
  `,
);

program(
  'generic code names its own types',
  `
  pub struct Hive;
  impl Hive { pub fn size() -> u8 { 1 } }
  pub trait Named { fn name() -> u8; fn own(&self) -> u8 { self.name() } } //~ associated-function => Self::name()
  pub fn hidden<Hive>(hive: crate::Hive) -> u8 { hive.size() } //~ associated-function ~> crate::Hive::size()
  pub fn item<I: Iterator<Item: Named>>(item: I::Item) -> u8 { item.name() } //~ associated-function ~> <I::Item>::name()
  `,
);
