import { program } from '../support/programs.js';

program(
  'a typo gets the near name whose signature fits',
  `
  pub struct Tank;
  impl Tank {
      pub fn fill(&self, _: u8) {}
      pub fn file(&self) {}
      pub fn left_ax(&self) {}
      pub fn left_bx(&self) {}
      fn schedule_cleaning(&self) {}
  }
  pub fn run(tank: &Tank, text: &str) {
      tank.fil(1); //~ unknown-method ~> tank.fill(1) says: tank (of type &Tank) has no method fil
      tank.fil(); //~ unknown-method ~> tank.file()
      tank.scheduleCleaning(); //~ unknown-method ~> tank.schedule_cleaning()
      tank.left_cx(); //~ unknown-method nofix says: left_ax or left_bx
      tank.fil("a", "b"); //~ unknown-method nofix
      tank.launch(); //~ unknown-method nofix
      let _ = text.to_lowercse(); //~ unknown-method ~> text.to_lowercase()
  }
  `,
);

program(
  "another language's name gets Rust's",
  `
  use std::collections::{HashMap, VecDeque};
  pub fn run(list: &mut Vec<u8>, queue: &mut VecDeque<u8>, map: &mut HashMap<u8, u8>) {
      let _ = list.length(); //~ unknown-method ~> list.len()
      map.size(); //~ unknown-method ~> map.len()
      list.push_back(1); //~ unknown-method ~> list.push(1)
      queue.push(1); //~ unknown-method ~> queue.push_back(1)
      map.put(1, 2); //~ unknown-method ~> map.insert(1, 2)
      map.has(&1); //~ unknown-method ~> map.contains_key(&1)
  }
  `,
);

program(
  "an iterator's method on a collection gets an iterator",
  `
  pub fn doubled(list: &[u8]) -> Vec<u8> { list.map(|n| n * 2).collect() } //~ unknown-method ~> list.iter().map(
  pub fn total(list: Vec<u32>) -> u32 { list.sum() } //~ unknown-method ~> list.iter().sum()
  pub fn backwards(text: &str) -> String { text.rev().collect() } //~ unknown-method ~> text.chars().rev()
  `,
);

program(
  'a missing bound, derive or impl is named',
  `
  pub trait Rated { fn stars(&self) -> u8; }
  pub struct Film;
  pub fn run<T>(item: T, film: Film, films: Vec<Film>, parsed: Result<u8, Film>) {
      item.stars(); //~ unknown-method nofix says: add a bound such as T: Rated
      item.clone(); //~ unknown-method nofix says: T: Clone
      film.stars(); //~ unknown-method nofix says: Rated, which Film does not implement
      film.clone(); //~ unknown-method nofix says: add #[derive(Clone)] to Film
      films.clone(); //~ unknown-method nofix says: add #[derive(Clone)] to Film
      film.to_string(); //~ unknown-method nofix says: implement Display for Film
  }
  `,
);

program(
  'a private, deprecated or conditional method is not offered',
  `
  //@ cfg
  //@ cfg feature="fast"
  mod tank {
      pub struct Tank;
      impl Tank {
          fn drain(&self) {}
          #[deprecated] pub fn flush(&self) {}
          #[cfg(unix)] pub fn boost(&self) {}
      }
  }
  pub fn run(tank: &tank::Tank) {
      tank.drian(); //~ unknown-method nofix
      tank.flsuh(); //~ unknown-method nofix
      tank.bost(); //~ unknown-method nofix
  }
  `,
);

program(
  "take on bytes is the iterator's unless the rest asks for a reader",
  `
  pub fn first(bytes: Vec<u8>) {
      for _ in bytes.take(2) {} //~ unknown-method ~> bytes.iter().take(2)
  }
  pub fn reader(bytes: &[u8]) -> u64 {
      bytes.take(2).limit() //~ trait-not-in-scope => use std::io::Read;
  }
  `,
);

program(
  'a getter that does not exist leads to the visible field',
  `
  pub struct Dog { age: u8 }
  pub fn run(dog: &Dog) -> u8 {
      dog.get_age() //~ unknown-method ~> dog.age }
  }
  `,
);

program(
  'a method that exists for another receiver says for which',
  `
  use std::{collections::HashSet, rc::Rc};
  pub struct Key;
  pub struct Slot<T>(T);
  impl Key { pub fn share(self: Rc<Self>) {} }
  impl Slot<u8> { pub fn byte(&self) {} }
  pub fn run(key: Key, slot: Slot<u16>, mut set: HashSet<Key>) {
      key.share(); //~ unknown-method nofix says: takes self: Rc<Key>
      slot.byte(); //~ unknown-method nofix says: exists only for Slot<u8>
      set.insert(Key); //~ unknown-method nofix says: add #[derive(Eq)] to Key
  }
  `,
);

program(
  'a crate that may be built without std is offered only what core has',
  `
  //@ cfg
  //@ cfg feature="std"
  //- Cargo.toml
  [package]
  name = "case"
  version = "0.1.0"
  edition = "2021"
  [features]
  std = []
  //- src/lib.rs
  #![cfg_attr(not(feature = "std"), no_std)]
  pub fn a(x: f32) { let _ = x.sqrrt(); } //~ unknown-method nofix
  pub fn b(x: &[u8]) { x.to_vecc(); } //~ unknown-method nofix
  pub fn c(x: u8) { x.to_strng(); } //~ unknown-method nofix
  pub fn d(x: f32) { let _ = x.is_finte(); } //~ unknown-method ~> x.is_finite()
  #[cfg(feature = "std")]
  pub fn e(x: f32) { let _ = x.sqrrt(); } //~ unknown-method ~> x.sqrt()
  `,
);
