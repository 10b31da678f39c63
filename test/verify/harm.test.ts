import { program } from '../support/programs.js';

program(
  'a fix does not make a function call itself for ever',
  `
  pub struct Tree { items: Vec<u8>, _depth: u8, parent: Option<Box<Tree>>, pending: bool }
  impl Tree {
      pub fn weight(&self) -> u32 { self.weight } //~ method-as-field nofix says: would call itself for ever
      pub fn height(&self) -> u32 { if self.pending { 0 } else { self.height } } //~ method-as-field nofix
      pub fn depth(&self) -> u8 { self.depth } //~ method-as-field ~> self._depth
      pub fn count(&self) -> usize { self.size } //~ method-as-field nofix
      pub fn size(&self) -> usize { self.count() + 1 }
      pub fn length(&self) -> usize { self.lenght() } //~ unknown-method nofix says: probably renamed or removed
      pub fn set_limit(&mut self, limit: u8) { self.set_limt(limit) } //~ unknown-method nofix
      pub fn create() -> Tree { Tree::creat() } //~ unknown-associated-item nofix
      pub fn level(&self) -> u32 { self.parent.as_ref().map_or(0, |up| up.level + 1) } //~ method-as-field => up.level() + 1
      pub fn nth(&self, n: u8) -> u8 { if n == 0 { 0 } else { self.nht(n - 1) } } //~ unknown-method ~> self.nth(n - 1)
      pub fn drain(&mut self) { if self.items.pop().is_some() { self.drain; } } //~ method-as-field ~> self.drain();
  }
  `,
);

program(
  'nor through a trait',
  `
  use std::{fmt, ops::Deref};
  pub trait Named { fn name(&self) -> String; fn title(&self) -> String { self.name() } }
  pub struct Inner { pub value: Vec<u8> }
  pub struct Outer(Inner, Box<dyn Named>);
  impl Named for Outer { fn name(&self) -> String { self.title } } //~ method-as-field nofix
  pub struct Direct;
  impl Named for Direct { fn name(&self) -> String { self.name } } //~ method-as-field nofix
  pub trait Labelled { fn name(&self) -> String { String::new() } }
  pub struct Both;
  impl Labelled for Both {}
  impl Named for Both { fn name(&self) -> String { self.name() } } //~ ambiguous-method ~> Labelled::name(self)
  pub struct Passing(Direct);
  impl Named for Passing { fn name(&self) -> String { self.0.name } } //~ method-as-field => self.0.name()
  impl Deref for Outer {
      type Target = Inner;
      fn deref(&self) -> &Inner { assert!(self.value().is_empty()); &self.0 } //~ field-as-method nofix
  }
  impl fmt::Display for Direct {
      fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result { out.write_str(&self.to_string) } //~ method-as-field nofix
  }
  impl Clone for Direct { fn clone(&self) -> Direct { self.to_owned } } //~ method-as-field nofix
  impl PartialEq for Direct { fn eq(&self, other: &Direct) -> bool { !self.en(other) } } //~ unknown-method nofix
  impl From<u8> for Direct { fn from(code: u8) -> Direct { code.into } } //~ method-as-field nofix
  impl From<bool> for Direct { fn from(flag: bool) -> Direct { (flag as u16).into } } //~ method-as-field => as u16).into()
  impl From<u16> for Direct { fn from(_: u16) -> Direct { Direct } }
  `,
);

program(
  'a fix leaves no statement without an effect',
  `
  pub struct Door { lock: bool, keys: Vec<u8>, name: String }
  impl Door {
      pub fn new() -> Door { loop {} }
      pub async fn knock(&self) {}
      pub fn swing(&mut self) -> bool { true }
      pub fn report(&self) -> u8 { 0 }
  }
  pub async fn run(door: &mut Door, code: u8) {
      door.lock(); //~ field-as-method nofix says: would do nothing
      match code { 0 => door.lock(), _ => false }; //~ field-as-method nofix
      let _ = door.lock(); //~ field-as-method ~> let _ = door.lock;
      door.keys()[0]; //~ field-as-method nofix
      code.wrapping_ad(1); //~ unknown-method nofix
      drop(door.name()); //~ field-as-method nofix
      door.keys.filter(|key| **key > 0).map(|key| key + 1); //~ unknown-method nofix says: write a for loop
      door.keys.for_each(|key| println!("{key}")); //~ unknown-method ~> door.keys.iter().for_each
      door.name.trimm(); //~ unknown-method nofix
      door.name.len; //~ method-as-field nofix
      door.new(); //~ associated-function nofix says: would leave door as it is
      door.knock; //~ method-as-field nofix
      door.knock.await; //~ method-as-field => door.knock().await
      door.swing; //~ method-as-field => door.swing();
      door.report; //~ method-as-field ~> door.report();
      door.keys.drian(..); //~ unknown-method ~> door.keys.drain(..)
      let _moved = door.swing; //~ method-as-field ~> = door.swing();
  }
  `,
);

program(
  'a change does not land on a copy',
  `
  use std::cell::Cell;
  #[derive(Clone, Copy)]
  pub struct Point { x: u8 }
  impl Point { pub fn step(&mut self) { self.x += 1 } }
  pub struct Plot { start: Option<Point>, origin: Point, path: Vec<Point>, last: Cell<Point> }
  impl Plot {
      pub fn option(&mut self) { self.start.step() } //~ wrapped-receiver ~> self.start.as_mut().unwrap().step()
      pub fn field(&mut self) { self.start.x += 1 } //~ wrapped-receiver ~> self.start.as_mut().unwrap().x
      pub fn lent(&mut self) { std::mem::take(&mut self.start.x); } //~ wrapped-receiver ~> self.start.as_mut().unwrap().x
      pub fn tried(&mut self) -> Option<()> { Some(self.start.step()) } //~ wrapped-receiver ~> self.start.as_mut()?.step()
      pub fn shared(&self) { self.start.step() } //~ wrapped-receiver nofix says: only as a copy
      pub fn bound(&mut self) { let mut origin = self.origin(); origin.step(); } //~ field-as-method ~> &mut self.origin
      pub fn read_after(&self) -> Point { let mut next = self.origin(); next.step(); next } //~ field-as-method => self.origin;
      pub fn passed(&mut self) { let mut origin = self.origin(); Point::step(&mut origin); } //~ field-as-method ~> &mut self.origin
      pub fn cloned(&mut self) { let mut path = self.path(); path.clear(); } //~ field-as-method ~> &mut self.path
      pub fn looped(&mut self) { for mut point in self.path() { point.x = 0 } } //~ field-as-method ~> in &mut self.path
      pub fn matched(&mut self) { if let Some(mut start) = self.start() { start.step() } } //~ field-as-method ~> self.start.as_mut()
      pub fn walked(&mut self) { self.path.for_each(|mut point| point.step()) } //~ unknown-method ~> iter_mut()
      pub fn cell(&self) { self.last().step() } //~ field-as-method nofix
      pub fn indexed(&self) { self.path()[0].step() } //~ field-as-method nofix
  }
  `,
);

program(
  'a pointer to a `dyn Any` is not passed off as the value',
  `
  use std::{any::{Any, TypeId}, sync::Arc};
  pub struct Mail { boxed: Box<dyn Any>, shared: Arc<dyn Any + Send>, count: u8 }
  fn read(_: &dyn Any) {}
  fn write(_: &mut dyn Any) {}
  pub fn run(mail: &mut Mail) -> TypeId {
      read(mail.boxed()); //~ field-as-method ~> read(&*mail.boxed)
      read(mail.shared()); //~ field-as-method ~> read(&*mail.shared)
      write(mail.boxed()); //~ field-as-method ~> write(&mut *mail.boxed)
      read(&mail.boxed()); //~ field-as-method nofix says: dereference it
      read(mail.count()); //~ field-as-method ~> read(&mail.count)
      mail.boxed().type_id() //~ field-as-method nofix
  }
  `,
);

program(
  'a lock is not taken twice',
  `
  use std::{cell::RefCell, sync::{Arc, Mutex, RwLock}};
  pub struct Inner { jobs: Mutex<Vec<u8>>, done: Mutex<Vec<u8>> }
  pub struct Pool { inner: Arc<Inner>, names: RwLock<Vec<u8>>, log: RefCell<Vec<usize>> }
  fn count(pool: &Pool) -> usize { pool.logged() }
  impl Pool {
      fn logged(&self) -> usize { self.log.borrow().len() }
      pub fn named(&self) -> usize {
          let jobs = self.inner.jobs.lock().unwrap();
          let done = self.inner.done.len(); //~ wrapped-receiver ~> self.inner.done.lock().unwrap().len()
          done + self.inner.jobs.len() //~ wrapped-receiver ~> done + jobs.len()
      }
      pub fn released(&self) -> usize {
          let jobs = self.inner.jobs.lock().unwrap();
          drop(jobs);
          { let _jobs = self.inner.jobs.lock().unwrap(); }
          self.inner.jobs.len() //~ wrapped-receiver ~> self.inner.jobs.lock().unwrap().len()
      }
      pub fn early(&self) -> usize {
          let inner = &self.inner;
          if let Ok(jobs) = inner.jobs.lock() {
              return self.inner.jobs.len(); //~ wrapped-receiver ~> return jobs.len()
          }
          0
      }
      pub fn upgraded(&self) {
          let _names = self.names.read().unwrap();
          self.names.clear(); //~ wrapped-receiver nofix says: would hang or panic
      }
      pub fn walked(&self) {
          for entry in self.log.borrow().iter() {
              self.log.push(*entry); //~ wrapped-receiver nofix
          }
      }
      pub fn matched(&self) {
          match self.inner.jobs.pop() { //~ wrapped-receiver nofix
              Some(job) => self.inner.jobs.lock().unwrap().push(job),
              None => {}
          }
      }
      pub fn called(&self) { self.log.push(self.logged()) } //~ wrapped-receiver nofix
      pub fn readers(&self) -> usize { self.log.len() + self.logged() } //~ wrapped-receiver ~> self.log.borrow().len() +
      pub fn helped(&self) { self.log.push(count(self)) } //~ wrapped-receiver nofix
      pub fn other_handle(&self) {
          let inner = Arc::clone(&self.inner);
          let _jobs = inner.jobs.lock().unwrap();
          self.inner.jobs.clear(); //~ wrapped-receiver nofix
      }
      pub fn misspelt(&self) -> usize {
          let _log = self.log.borrow_mut();
          self.loged() //~ unknown-method nofix
      }
  }
  `,
);

program(
  "another crate's guard is known by its shape",
  `
  //- Cargo.toml
  [package]
  name = "case"
  version = "0.1.0"
  edition = "2021"
  [dependencies]
  latch = { path = "latch" }
  //- latch/Cargo.toml
  [package]
  name = "latch"
  version = "0.1.0"
  edition = "2021"
  //- latch/src/lib.rs
  use std::ops::{Deref, DerefMut};
  struct Release<'a>(&'a u8);
  impl Drop for Release<'_> { fn drop(&mut self) {} }
  pub struct Held<'a, T>(&'a mut T, Release<'a>);
  impl<T> Deref for Held<'_, T> { type Target = T; fn deref(&self) -> &T { self.0 } }
  impl<T> DerefMut for Held<'_, T> { fn deref_mut(&mut self) -> &mut T { self.0 } }
  pub struct Mutex<T>(pub T);
  impl<T> Mutex<T> { pub fn lock(&self) -> Held<'_, T> { loop {} } }
  pub mod waiting {
      pub struct Mutex<T>(T);
      impl<T> Mutex<T> { pub async fn lock(&self) -> crate::Held<'_, T> { loop {} } }
  }
  //- src/lib.rs
  use latch::{waiting, Mutex};
  async fn next() -> u8 { 1 }
  pub fn twice(list: &Mutex<Vec<usize>>) { list.push(list.lock().len()) } //~ wrapped-receiver nofix
  pub fn outlived() -> usize {
      let list = Mutex(vec![1u8]);
      list.len() //~ wrapped-receiver nofix
  }
  pub async fn blocking(list: &Mutex<Vec<u8>>) {
      list.push(next().await); //~ wrapped-receiver nofix says: held across .await
      let job = next().await;
      list.push(job); //~ wrapped-receiver ~> list.lock().push(job)
      next().await;
  }
  pub async fn awaited(list: &waiting::Mutex<Vec<u8>>) -> usize {
      list.push(next().await); //~ wrapped-receiver ~> list.lock().await.push(next().await)
      let held = list.lock().await;
      list.len() //~ wrapped-receiver ~> held.len()
  }
  `,
);
