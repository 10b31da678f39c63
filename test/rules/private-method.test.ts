import { program } from '../support/programs.js';

program(
  'the message says where the method is declared',
  `
  pub mod till;
  pub fn run(till: Box<till::Till>) {
      till.open(); //~ private-method nofix says: declared in src/till.rs:3; if it is meant to be used from here, mark it pub(crate)
      till::Till::empty(); //~ private-method nofix says: the function empty of Till is private to the module till
      let _ = till::Till::LIMIT; //~ private-method nofix says: the constant LIMIT
      till.count();
  }
  //- src/till.rs
  pub struct Till;
  impl Till {
      fn open(&self) {}
      fn empty() {}
      const LIMIT: u8 = 1;
      pub(super) fn count(&self) {}
  }
  `,
);

program(
  'pub(crate) ends at the library',
  `
  pub struct Archive;
  impl Archive { pub(crate) fn compact(&self) {} }
  //- src/main.rs
  fn main() {
      case::Archive.compact(); //~ private-method nofix says: private to the crate case
  }
  `,
);

program(
  'a visible field of that name is a guess, and a visible trait method is no mistake',
  `
  mod till {
      pub struct Till { pub cash: u8 }
      impl Till { fn cash(&self) -> u8 { 0 } fn clone(&self) {} }
      impl Clone for Till { fn clone(&self) -> Till { todo!() } }
  }
  pub fn run(till: till::Till) -> u8 {
      let _: till::Till = till.clone();
      till.cash() //~ private-method ~> till.cash }
  }
  `,
);

program(
  'the private len of Option leads to that of its contents',
  `
  pub fn run(name: Option<String>) -> Option<usize> {
      Some(name.len()) //~ private-method ~> name?.len() says: the value inside has a public len
  }
  `,
);
