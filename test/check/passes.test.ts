import { program } from '../support/programs.js';
import { manifest } from '../support/scratch.js';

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

program(
  'an impl counts inside an array length, a const argument or a discriminant',
  `
  pub trait Aged { fn age(&self) {} }
  pub struct A { pub age: u8 } pub struct B { pub age: u8 } pub struct C { pub age: u8 } pub struct D { pub age: u8 }
  pub fn signature(_: [u8; { impl Aged for A {} 1 }]) {}
  pub fn argument() { std::array::from_fn::<u8, { impl Aged for B {} 1 }, _>(|_| 1); }
  pub enum Discriminant { One = { impl Aged for C {} 1 } }
  impl Iterator for D { type Item = [u8; { impl D { pub fn age(&self) {} } 1 }]; fn next(&mut self) -> Option<[u8; 1]> { None } }
  pub fn f(a: A, b: B, c: C, d: D) { a.age(); b.age(); c.age(); d.age(); }
  `,
);

program(
  'a body after a where clause is no const argument',
  `
  pub struct Dog<T> { pub age: T }
  impl<T> Dog<T> where T: Copy, {
    pub fn years(&self, _: impl Copy) -> T { self.age() } //~ field-as-method
    pub fn ages(&self) -> T where T: Eq, { fn inner(_: impl Copy) {} self.age() } //~ field-as-method
  }
  `,
);

program(
  'a bound that fails without deciding any type still makes inferred receivers unsure',
  `
  pub struct Dog { pub age: u8 }
  fn copied<T: Copy>(value: T) -> T { value }
  pub fn f(declared: Dog) {
    let inferred = copied(Dog { age: 1 }); //~ E0277
    declared.age(); //~ field-as-method
    inferred.age(); //~ E0599
  }
  `,
);

program(
  "an impl that another crate's macro writes in a body counts, however the macro learns of the type",
  `
  pub struct A { pub age: u8 } pub struct B { pub age: u8 } pub struct C { pub age: u8 } pub struct D { pub age: u8 }
  pub struct Left { pub age: u8 }
  pub fn f(a: A, b: B, c: C, d: D) { a.age(); b.age(); c.age(); d.age(); }
  macro_rules! forward { ($ty:ty) => { tools::getter!($ty); }; }
  pub fn named() { tools::getter!(A); }
  pub fn forwarded() { forward!(B); }
  pub fn aliased() {
    type Other = C;
    tools::getter!(Other);
  }
  pub fn renamed() {
    use crate::D as Other;
    tools::getter!(Other);
  }
  pub fn g(left: Left) { left.age(); } //~ field-as-method
  //- Cargo.toml
  ${manifest('case', '[dependencies]\ntools = { path = "tools" }')}
  //- tools/Cargo.toml
  ${manifest('tools')}
  //- tools/src/lib.rs
  #[macro_export]
  macro_rules! getter { ($ty:ty) => { impl $ty { pub fn age(&self) {} } }; }
  `,
);

program(
  'an impl that a renamed macro writes in a body counts',
  `
  pub struct Dog { pub age: u8 }
  pub fn f(dog: Dog) { dog.age(); }
  macro_rules! getter { () => { impl Dog { pub fn age(&self) {} } }; }
  use getter as renamed;
  pub fn hidden() { renamed!(); }
  `,
);
