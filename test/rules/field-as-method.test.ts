import { program } from '../support/programs.js';

program(
  'the parentheses are dropped, and the message quotes the receiver and names its type',
  `
  pub struct Dog { pub age: u8, pub r#type: u8, pub größe: u8 }
  pub fn check(dog: &Dog, pack: &[Box<Dog>], span: std::ops::Range<u8>) {
      assert_eq!(dog.age(), 5); //~ field-as-method => assert_eq!(dog.age, 5) says: did you mean to write dog.age?
      let _age = pack[0].age(); //~ field-as-method => pack[0].age; says: age is a field of Dog, not a method
      let _ = dog.r#type() + dog.größe(); //~ field-as-method => dog.r#type + //~ field-as-method => dog.größe;
      let _start = span.start(); //~ field-as-method => span.start;
      let _years = dog.age( /* years */ ); //~ field-as-method => dog.age /* years */ ;
  }
  `,
);

program(
  'a long receiver is shortened',
  `
  pub struct Dog { pub age: u8 }
  pub fn oldest(kennel_by_the_river: &[Dog]) -> u8 {
      kennel_by_the_river.iter().max_by_key(|dog| dog.age).unwrap().age() //~ field-as-method says: write kennel_by_the_ri...age).unwrap().age?
  }
  `,
);

program(
  'arguments or a turbofish leave no fix',
  `
  pub struct Dog { pub age: u8, pub weight: u8 }
  impl Dog { pub fn set_weight(&mut self, _: u8) {} }
  pub fn change(dog: &mut Dog) {
      dog.age(3); //~ field-as-method nofix says: dog.age = ...
      dog.weight(3); //~ field-as-method nofix says: dog.set_weight(...)
      dog.age::<u8>(); //~ field-as-method nofix
  }
  `,
);

program(
  'a field that cannot be moved is lent or cloned, as a guess',
  `
  pub struct Dog { name: String, tag: Option<String>, tricks: Vec<u8> }
  impl Dog {
      pub fn label(&self) -> &str { self.name() } //~ field-as-method ~> { &self.name }
      pub fn owned(&self) -> String { self.name() } //~ field-as-method ~> self.name.clone()
      pub fn taken(self) -> String { self.name() } //~ field-as-method => { self.name }
      pub fn maybe(&self) -> Option<&str> { self.tag() } //~ field-as-method ~> self.tag.as_deref()
      pub fn open(&mut self) -> &mut Vec<u8> { self.tricks() } //~ field-as-method ~> &mut self.tricks
      pub fn wrong(&self) -> bool { self.name() } //~ field-as-method nofix
  }
  `,
);

program(
  'a field whose type cannot be read may hold a function, so there is no fix',
  `
  //- @registry/far
  pub type Hook = fn();
  //- src/lib.rs
  pub struct Dog { pub hook: far::Hook }
  pub fn run(dog: &Dog) {
      dog.hook(); //~ field-as-method nofix says: if it holds a function
  }
  `,
);

program(
  'a method of the same name is not a mistake',
  `
  pub struct Dog { age: u8, len: usize, tricks: Vec<u8> }
  impl Dog { pub fn age(&self) -> u8 { self.age } }
  impl std::ops::Deref for Dog { type Target = Vec<u8>; fn deref(&self) -> &Vec<u8> { &self.tricks } }
  pub fn read(dog: &Dog) -> (u8, usize) { (dog.age(), dog.len()) }
  `,
);

program(
  "a star that was meant for a getter's reference is dropped",
  `
  pub struct Dog { age: u8 }
  pub fn grow(dog: &mut Dog) {
      *dog.age() = *dog.age() + 1; //~ field-as-method ~> { dog.age = //~ field-as-method ~> = dog.age + 1
  }
  `,
);

program(
  'a statement is not mended by borrowing its value',
  `
  pub struct Dog { name: String }
  pub fn run(dog: &Dog) {
      dog.name(); //~ field-as-method nofix
  }
  `,
);
