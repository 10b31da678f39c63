import { program } from '../support/programs.js';

program(
  'a typo gets the near visible name',
  `
  mod post { pub struct Address { pub street: String, pub postcode: u32, geohash: u64 } }
  pub fn run(address: &mut post::Address) {
      address.postcod = 1; //~ unknown-field ~> address.postcode = says: address (of type &mut Address) has no field postcod
      let _ = address.stret.len(); //~ unknown-field ~> address.street.len()
      let _ = address.geohas; //~ unknown-field nofix says: street and postcode
      let _: bool = address.postcod; //~ unknown-field nofix
  }
  `,
);

program(
  'a type without fields is explained',
  `
  pub enum Reading { Wind { knots: u8 } }
  pub fn run<T>(number: u8, pair: (u8, u8), reading: Reading, any: T, list: &[u8]) {
      let _ = number.size; //~ unknown-field nofix says: u8 has no fields at all
      let _ = pair.2; //~ unknown-field nofix says: numbered from 0
      let _ = reading.knots; //~ unknown-field nofix says: such as Reading::Wind
      let _ = any.size; //~ unknown-field nofix says: only the methods of its traits
      let _ = list.0; //~ unknown-field says: list[0]
      let _ = list.length; //~ unknown-field ~> list.len()
  }
  `,
);

program(
  'a raw pointer is followed only inside unsafe',
  `
  pub struct Node { next: u8 }
  pub fn guarded(node: *const Node) -> u8 { unsafe { node.next } } //~ unknown-field ~> (*node).next
  pub fn unguarded(node: *const Node) -> u8 { node.next } //~ unknown-field nofix
  `,
);

program(
  'a constant of the type is pointed to',
  `
  pub fn run(number: u8) {
      let _ = number.MAX; //~ unknown-field says: belongs to the type: u8::MAX
  }
  `,
);

program(
  'a near field is named although an unread trait may be in scope',
  `
  use unread::Extension;
  pub struct Dog { pub name: u8 }
  pub fn f(dog: Dog) -> u8 { dog.nmae } //~ unknown-field ~> dog.name
  pub fn g(dog: Dog) { dog.extend; } //~ E0615
  //- @registry/unread
  pub trait Extension { fn extend(&self) {} }
  impl<T> Extension for T {}
  `,
);
