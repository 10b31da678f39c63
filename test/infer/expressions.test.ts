import { program } from '../support/programs.js';

program(
  'closures take their parameters from the bound',
  `
  pub struct Dog { pub age: u8 }
  pub fn f(dogs: Vec<Dog>) { dogs.iter().filter(|_| true).enumerate().for_each(|(_, dog)| { dog.age(); }); } //~ field-as-method
  pub fn g(dogs: &mut [Dog]) { dogs.sort_by(|a, _| { a.age(); todo!() }); } //~ field-as-method
  `,
);

program(
  "a variable's type is learnt from later uses",
  `
  pub struct Dog { pub age: u8 }
  pub fn f() { let mut dogs = Vec::new(); dogs.push(Dog { age: 1 }); dogs[0].age(); } //~ field-as-method
  pub fn g() { let mut last = None; last = Some(Dog { age: 1 }); last.unwrap().age(); } //~ field-as-method
  pub fn h(all: Vec<Dog>) { let dogs: Vec<_> = all.into_iter().collect(); dogs[0].age(); } //~ field-as-method
  `,
);

program(
  '?, await, for, indexing and operators go through their traits',
  `
  pub struct Dog { pub age: u8 }
  impl std::ops::Add<u8> for Dog { type Output = Dog; fn add(self, _: u8) -> Dog { self } }
  async fn fetch() -> Result<Dog, String> { todo!() }
  pub async fn f() -> Result<(), String> { fetch().await?.age(); Ok(()) } //~ field-as-method
  pub fn g(dogs: std::collections::HashMap<u8, Dog>) { dogs[&1].age(); } //~ field-as-method
  pub fn h(dogs: &[Dog; 2]) { for dog in dogs { dog.age(); } } //~ field-as-method
  pub fn i(dog: Dog) { (dog + 1).age(); } //~ field-as-method
  `,
);

program(
  'patterns bind through references',
  `
  pub struct Dog { pub age: u8 }
  pub enum Guest { One(Dog), Pair { elder: Dog }, Many(Vec<Dog>) }
  pub fn f(guest: &Guest) { if let Guest::One(dog) | Guest::Pair { elder: dog } = guest { dog.age(); } } //~ field-as-method
  pub fn g(dogs: &[Dog]) { let [_, rest @ ..] = dogs else { return }; rest[0].age(); } //~ field-as-method
  `,
);

program(
  'branches merge, and those that diverge do not count',
  `
  pub struct Dog { pub age: u8 }
  pub fn f(dog: Option<Dog>) { match dog { None => return, Some(dog) => dog }.age(); } //~ field-as-method
  pub fn g() { let dog = 'search: loop { loop { break 'search Dog { age: 1 }; } }; dog.age(); } //~ field-as-method
  `,
);

program(
  'a result that waits on a bound is known before it is coerced',
  `
  pub struct Dog { pub age: u8 }
  fn eat(_: &[u8]) -> Dog { todo!() }
  pub fn f(bowls: Vec<Vec<u8>>) { let dog = eat(bowls.get(0usize).unwrap()); dog.age(); } //~ field-as-method
  `,
);

program(
  'the first element of an array is the hint for the rest',
  `
  pub struct Dog { pub age: u8 }
  pub fn f() { let _ = [(&b"a"[..], 1), (b"bc", 2)]; let dog = Dog { age: 1 }; dog.age(); } //~ field-as-method
  `,
);

program(
  'a cast between pointers decides nothing about its source or target',
  `
  pub struct Dog { pub age: u8 }
  fn take(_: *mut u8) -> Dog { todo!() }
  pub fn f(from: *mut u64) { let dog = take(from as *mut _); dog.age(); } //~ field-as-method
  `,
);

program(
  'a receiver that follows from a mistake gets no finding',
  `
  pub struct Dog { pub age: u8 }
  pub fn f(dog: Dog) { dog.age().count_ones().fly(); } //~ field-as-method
  `,
);

program(
  'async closures and their bounds are followed',
  `
  pub struct Dog { pub age: u8 }
  async fn visit(visitor: impl AsyncFn(Dog) -> u8) -> u8 { visitor(Dog { age: 1 }).await }
  pub async fn f() { visit(async |dog| dog.age()).await; } //~ field-as-method
  pub async fn g(mut fetch: impl AsyncFnMut(u8) -> Dog) { fetch(1).await.age(); } //~ field-as-method
  pub async fn h() { visit(|dog: Dog| async move { dog.age }).await.pow(2); }
  `,
);

program(
  'a cast to a type with holes decides nothing',
  `
  pub fn f(parsed: Result<u8, std::fmt::Error>) {
      let mut boxed = parsed.map_err(|error| Box::new(error) as Box<_>);
      boxed = Err::<u8, Box<dyn std::error::Error>>("no".into());
      boxed.unwrap_err().is::<std::fmt::Error>();
  }
  `,
);

program(
  'a mistake in a part silences the whole, as it does in rustc',
  `
  pub struct Dog { pub age: u8 }
  pub fn f(dog: Dog, other: Dog) {
      let (_, second) = (dog.age(), other); //~ field-as-method
      second.age();
  }
  pub fn g(dog: Dog, dogs: Vec<Dog>) {
      let chosen = &dogs[dog.age()]; //~ field-as-method
      chosen.age();
  }
  pub fn h(dog: Dog, other: Dog) {
      let chosen = if true { other } else { dog.age() }; //~ field-as-method
      chosen.age();
  }
  pub fn i(dog: Dog) {
      let wide = dog.age() as u32; //~ field-as-method
      wide.age();
  }
  `,
);

program(
  'write! needs its trait in scope',
  `
  pub fn f(mut file: std::fs::File) { write!(file, "a").unwrap(); } //~ trait-not-in-scope => use std::io::Write;
  pub fn g(formatter: &mut std::fmt::Formatter) { writeln!(formatter, "a").unwrap(); }
  pub mod text {
      pub fn h(mut text: String) { writeln!(&mut text, "{}", 1).unwrap(); } //~ trait-not-in-scope => use std::fmt::Write;
  }
  pub fn i(number: u8) { write!(number, "a").unwrap(); } //~ E0599
  `,
);

program(
  'impl Trait in a bound is a parameter too',
  `
  pub struct Dog { pub age: u8 }
  fn first<I: Iterator<Item = impl Into<Dog>>>(mut all: I) -> Dog { all.next().unwrap().into() }
  pub fn f(dogs: Vec<Dog>) { first(dogs.into_iter()).age(); } //~ field-as-method
  `,
);
