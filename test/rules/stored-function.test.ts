import { program } from '../support/programs.js';

program(
  'every kind of function is called through parentheses',
  `
  use std::{rc::Rc, sync::Arc};
  pub struct Hooks<F, G> { pointer: fn(u8) -> u8, boxed: Box<dyn Fn() -> u8>, shared: Arc<dyn Fn() + Send>, bound: F, plain: G }
  impl<F: Fn(u8), G> Hooks<F, G> {
      pub fn run(self: Rc<Self>) {
          self.pointer(1); //~ stored-function => (self.pointer)(1) says: use (self.pointer)(...) to call the function stored in pointer
          self.boxed(); //~ stored-function => (self.boxed)()
          self.shared(); //~ stored-function => (self.shared)()
          self.bound(2); //~ stored-function => (self.bound)(2)
          self.plain(3); //~ field-as-method nofix
      }
  }
  `,
);

program(
  "the receiver's type arguments decide whether a field can be called",
  `
  pub struct Slot<T> { item: T }
  fn three() -> u8 { 3 }
  pub fn run() {
      let (closure, named, number) = (Slot { item: || 1 }, Slot { item: three }, Slot { item: 1u8 });
      closure.item(); //~ stored-function => (closure.item)()
      named.item(); //~ stored-function => (named.item)()
      let _item = number.item(); //~ field-as-method => number.item;
  }
  `,
);

program(
  'a type that implements the call traits counts',
  `
  //@ nightly
  #![feature(unboxed_closures, fn_traits)]
  pub struct Adder;
  impl FnOnce<(u8,)> for Adder { type Output = u8; extern "rust-call" fn call_once(self, (n,): (u8,)) -> u8 { n } }
  pub struct Sum { add: Adder }
  pub fn run(sum: Sum) -> u8 {
      sum.add(1) //~ stored-function => (sum.add)(1)
  }
  `,
);

program(
  'the parentheses span a chain of several lines',
  `
  pub struct Job { run: fn(u8) -> u8 }
  impl Job { fn retry(self) -> Job { self } }
  pub fn start(job: Job) -> u8 {
      1 + job
          .retry()
          .run(2) //~ stored-function => 1 + (job.retry().run)(2)
          .pow(2)
  }
  `,
);

program(
  'there is no fix where the call would not compile',
  `
  pub struct Job { step: Box<dyn FnMut()>, end: Box<dyn FnOnce()>, add: fn(u8), raw: unsafe fn() }
  impl Job {
      pub fn shared(&self) { self.step(); } //~ stored-function nofix says: FnMut needs mutable access
      pub fn exclusive(&mut self) { self.step(); } //~ stored-function => (self.step)()
      pub fn borrowed(&mut self) { self.end(); } //~ stored-function nofix
      pub fn owned(self) { self.end(); } //~ stored-function => (self.end)()
      pub fn too_few(&self) { self.add(); } //~ stored-function nofix
      pub fn wrong_type(&self) { self.add("one"); } //~ stored-function nofix
      pub fn unguarded(&self) { self.raw(); } //~ stored-function nofix
      pub fn guarded(&self) { unsafe { self.raw(); } } //~ stored-function => (self.raw)()
  }
  `,
);

program(
  'a function that is wanted as a value is read',
  `
  pub struct Job { add: fn(u8) -> u8 }
  pub fn get(job: &Job) -> fn(u8) -> u8 {
      job.add() //~ stored-function ~> job.add }
  }
  `,
);

program(
  'an async function is called in the same way',
  `
  pub struct Job<F> { run: F }
  pub async fn shared(job: &Job<impl AsyncFn(u8)>) { job.run(1).await } //~ stored-function => (job.run)(1).await
  pub async fn changing(job: &Job<impl AsyncFnMut(u8)>) { job.run(1).await } //~ stored-function nofix
  `,
);
