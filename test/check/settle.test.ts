import { program } from '../support/programs.js';

program(
  "an impl inside another function's body counts",
  `
  pub struct Dog { pub age: u8 }
  fn hidden() { impl Dog { pub fn age(&self) {} } }
  pub fn f(dog: Dog) { dog.age(); }
  `,
);

program(
  'an impl in another file counts under an alias or a renamed trait',
  `
  mod more;
  pub struct Dog { pub age: u8 }
  pub struct Lead(String);
  pub fn f(dog: Dog, lead: Lead) { dog.age(); lead.len(); }
  //- src/more.rs
  use std::ops::Deref as Through;
  type Hound = crate::Dog;
  impl Hound { pub fn age(&self) {} }
  impl Through for crate::Lead { type Target = str; fn deref(&self) -> &str { &self.0 } }
  `,
);

program(
  'an impl that a macro writes in another file counts',
  `
  #[macro_use] mod tools;
  mod more;
  pub struct Dog { pub age: u8 }
  pub fn f(dog: Dog) { dog.twin().age(); } //~ field-as-method
  //- src/tools.rs
  macro_rules! add { ($ty:ty, $name:ident) => { impl $ty { pub fn $name(&self) -> $ty { todo!() } } } }
  //- src/more.rs
  add!(crate::Dog, twin);
  `,
);

program(
  'after a type error only declared receivers are judged',
  `
  pub struct Dog { pub age: u8 }
  pub fn f(declared: Dog) {
    let _: u8 = "one"; //~ E0308
    declared.age(); //~ field-as-method
    let inferred = Dog { age: 1 };
    inferred.age(); //~ E0599
  }
  `,
);
