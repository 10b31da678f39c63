import { program } from '../support/programs.js';

program(
  'a blanket impl applies only where its bounds hold',
  `
  pub trait Age { fn age(&self) {} }
  impl<T: Clone> Age for T {}
  #[derive(Clone)] pub struct Sheep { pub age: u8 }
  pub struct Dog { pub age: u8 }
  pub fn f(sheep: Sheep) { sheep.age(); }
  pub fn g(dog: Dog) { dog.age; }
  pub fn h(dog: &mut Dog) { (*dog).fly(); } //~ unknown-method
  `,
);

program(
  'associated types are normalised, also generic ones',
  `
  pub struct Dog { pub age: u8 }
  pub trait Kennel { type Guest; type Lent<'a> where Self: 'a; fn guest(&self) -> Self::Guest; fn lend(&self) -> Self::Lent<'_>; }
  impl Kennel for u8 { type Guest = Dog; type Lent<'a> = &'a Dog;
    fn guest(&self) -> Dog { todo!() } fn lend(&self) -> &Dog { todo!() } }
  pub fn f() { 1u8.guest().age(); } //~ field-as-method
  pub fn g() { 1u8.lend().age(); } //~ field-as-method
  pub fn h<K: Kennel<Guest = Dog>>(kennel: K) { kennel.guest().age(); } //~ field-as-method
  `,
);

program(
  'supertraits and the bounds of associated types supply methods',
  `
  pub struct Dog { pub age: u8 }
  pub trait Pet { fn dog(&self) -> Dog; }
  pub trait Show: Pet { type Alternative: Pet; fn alternative(&self) -> Self::Alternative; }
  pub fn f(show: impl Show) { show.dog().age(); } //~ field-as-method
  pub fn g(show: impl Show) { show.alternative().dog().age(); } //~ field-as-method
  `,
);

program(
  'defaults of type parameters and const arguments choose the impl',
  `
  pub struct Dog { pub age: u8 }
  pub struct Pen<const N: usize, T = Dog>(pub T);
  impl Pen<1> { pub fn only(self) -> Dog { self.0 } }
  impl Pen<2> { pub fn only(self) -> String { todo!() } }
  const ONE: usize = 3 - 2;
  pub fn f(pen: Pen<ONE>) { pen.only().age(); } //~ field-as-method
  pub fn g(pen: Pen<2>) { pen.only().len(); }
  `,
);

program(
  'impl Trait and dyn Trait show their bounds',
  `
  pub struct Dog { pub age: u8 }
  fn dogs() -> impl Iterator<Item = Dog> { std::iter::empty() }
  pub fn f() { dogs().next().unwrap().age(); } //~ field-as-method
  pub fn g(make: Box<dyn Fn(u8) -> Dog>) { make(1).age(); } //~ field-as-method
  `,
);

program(
  'type-level arithmetic is followed',
  `
  pub struct Dog { pub age: u8 }
  pub struct Z; pub struct S<N>(N);
  pub trait Double { type Out; }
  impl Double for Z { type Out = Z; }
  impl<N: Double> Double for S<N> { type Out = S<S<N::Out>>; }
  pub trait Make { fn make() -> Dog { todo!() } }
  impl Make for Z {} impl<N: Make> Make for S<N> {}
  type Twice<N> = <N as Double>::Out;
  pub fn f() { <Twice<Twice<Twice<Twice<Twice<Twice<S<Z>>>>>>>>::make().age(); } //~ field-as-method
  `,
);

program(
  'a goal that recurs with open variables waits for them',
  `
  pub struct Dog { pub age: u8 }
  pub trait Sample<T> { fn sample(&self) -> T { todo!() } }
  pub struct Dice;
  impl Sample<Dog> for Dice {}
  impl<T> Sample<Option<T>> for Dice where Dice: Sample<T> {}
  impl<A, B> Sample<(A, B)> for Dice where Dice: Sample<A> + Sample<B> {}
  pub fn f() { let pair: (Dog, Option<Dog>) = Dice.sample(); pair.0.age(); } //~ field-as-method
  `,
);

program(
  "an operator's impl may lie in a third crate",
  `
  //- Cargo.toml
  [package]
  name = "app"
  version = "0.1.0"
  edition = "2021"
  [dependencies]
  shapes = { path = "shapes" }
  margins = { path = "margins" }
  //- src/lib.rs
  pub struct Inset;
  impl std::ops::Sub<Inset> for shapes::Rect { type Output = u8; fn sub(self, _: Inset) -> u8 { 0 } }
  pub fn f(rect: shapes::Rect) { (rect - margins::Margin).width; }
  pub fn g(rect: shapes::Rect) { (rect - margins::Margin).width(); } //~ field-as-method
  //- shapes/Cargo.toml
  [package]
  name = "shapes"
  version = "0.1.0"
  //- shapes/src/lib.rs
  pub struct Rect { pub width: u8 }
  //- margins/Cargo.toml
  [package]
  name = "margins"
  version = "0.1.0"
  edition = "2021"
  [dependencies]
  shapes = { path = "../shapes" }
  //- margins/src/lib.rs
  pub struct Margin;
  impl std::ops::Sub<Margin> for shapes::Rect { type Output = Self; fn sub(self, _: Margin) -> Self { self } }
  `,
);

program(
  "a dependency may implement an operator for one of std's types",
  `
  //- Cargo.toml
  [package]
  name = "app"
  version = "0.1.0"
  edition = "2021"
  [dependencies]
  ids = { path = "ids" }
  //- src/lib.rs
  pub struct Dog { pub age: u8 }
  pub fn f(dogs: Vec<Dog>, id: ids::Id) { dogs[id].age(); } //~ field-as-method
  pub fn g(time: std::time::Duration, id: ids::Id) { (time * id).number; }
  pub fn h(time: std::time::Duration, id: ids::Id) { (time * id).number(); } //~ field-as-method
  //- ids/Cargo.toml
  [package]
  name = "ids"
  version = "0.1.0"
  //- ids/src/lib.rs
  pub struct Id { pub number: usize }
  impl<T> std::ops::Index<Id> for Vec<T> { type Output = T; fn index(&self, id: Id) -> &T { &self[id.number] } }
  impl std::ops::Mul<Id> for std::time::Duration { type Output = Id; fn mul(self, id: Id) -> Id { id } }
  `,
);

program(
  'a bound in scope does not decide an error type that the call already determines',
  `
  pub struct Dog { pub age: u8 }
  fn run<E>(mut step: impl FnMut() -> Result<Dog, E>) -> Result<Dog, E> { step() }
  pub fn f<E: From<u8>>(mut step: impl FnMut() -> Result<Dog, E>) -> Result<(), E> {
      let dog = run(&mut step)?;
      dog.age(); //~ field-as-method
      Ok(())
  }
  `,
);

program(
  'a bound on a number type serves a literal',
  `
  pub trait Convert<T> { fn convert(self) -> T; }
  pub struct Dog { pub age: u8 }
  pub fn f<T>(dog: Option<Dog>) -> T where i32: Convert<T> {
      let converted: T = Convert::convert(1);
      dog.unwrap().age(); //~ field-as-method
      converted
  }
  `,
);

program(
  "an enum's derived Default asks nothing of its parameters",
  `
  pub struct Dog;
  #[derive(Default)] pub enum Kennel<T> { #[default] Empty, Full(T) }
  #[derive(Default)] pub struct Pen<T>(T);
  pub fn f() { Kennel::<Dog>::default(); }
  pub fn g() { Pen::<Dog>::default(); } //~ unknown-associated-item
  `,
);

program(
  'recursive impls for a type with an unknown part leave steps for the rest of the function',
  `
  pub struct Lite<T>(T);
  pub trait Show { fn show(&self) {} }
  impl Show for Lite<u8> {}
  impl<T> Show for Lite<Vec<T>> where Lite<T>: Show {}
  impl<A, B> Show for Lite<(A, B)> where Lite<A>: Show, Lite<B>: Show {}
  pub fn f(value: Lite<unread::Value>, deep: Lite<${'Vec<'.repeat(40)}u16${'>'.repeat(40)}>) {
      ${'value.show(); '.repeat(20)}
      deep.show(); //~ unknown-method
  }
  //- @registry/unread
  pub type Value = u8;
  `,
);

program(
  'an impl for a type under an unknown attribute is no impl for other types',
  `
  use std::ops::Deref;
  pub trait Show { fn show(&self) {} }
  #[unread_macros::tag] pub struct Tag(Vec<u8>);
  impl Deref for Tag { type Target = Vec<u8>; fn deref(&self) -> &Vec<u8> { &self.0 } }
  impl Show for Tag {}
  pub struct Dog { pub age: u8 }
  pub fn f(dog: Dog) { dog.age(); } //~ field-as-method
  pub fn g(dog: Dog) { dog.show(); } //~ unknown-method
  pub fn h(tag: Tag) { tag.show(); tag.len(); }
  //- @registry/unread_macros
  #[proc_macro_attribute]
  pub fn tag(_: proc_macro::TokenStream, item: proc_macro::TokenStream) -> proc_macro::TokenStream { item }
  `,
);

program(
  "an impl for another crate's unread alias may be for any type",
  `
  use unread::Count;
  mod other { pub struct Count; }
  pub trait Show { fn show(&self) {} }
  impl Show for Count {}
  pub fn f(count: u32) { count.show(); }
  //- @registry/unread
  pub type Count = u32;
  `,
);

program(
  'a bound on an associated type does not choose among several bounds on its trait',
  `
  pub struct Heap;
  pub trait Allocator<R> { type Buffer<T>; }
  pub struct Matrix<T, R, S>(T, R, S);
  pub type Owned<T, R> = Matrix<T, R, <Heap as Allocator<R>>::Buffer<T>>;
  pub trait Same<A, B> {}
  impl<A> Same<A, A> for Heap {}
  pub trait Subset<Other> { fn widen(&self) -> Other { loop {} } }
  impl<T, U, R, Q> Subset<Owned<U, Q>> for Owned<T, R> where Heap: Allocator<R> + Allocator<Q> + Same<R, Q> {}
  pub fn f<T, U, R, S>(matrix: Owned<T, R>) -> Owned<U, R>
  where Heap: Allocator<S, Buffer<T> = [T; 1]> + Allocator<R> {
      matrix.widen()
  }
  `,
);
