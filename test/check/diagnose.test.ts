import { program } from '../support/programs.js';

program(
  'nothing is reported on what follows from a mistake',
  `
  pub struct Dog { pub name: String, pub friend: Option<Box<Dog>> }
  pub fn run(dog: &Dog) {
      dog.nmae().lenght().absent; //~ unknown-method
      let name = dog.nmae; //~ unknown-field
      name.lenght();
      let made = Dog::nwe(); //~ unknown-associated-item
      made.name();
      for each in dog.tricks() { each.absent(); } //~ unknown-method
      Some(dog.absent).map(|each| each.absent()); //~ unknown-field
  }
  `,
);

program(
  'separate mistakes on one line are each reported',
  `
  pub struct Size { width: u8, height: u8 }
  pub fn area(size: &Size) -> u8 {
      size.width() * size.heigth //~ field-as-method => size.width * //~ unknown-field ~> size.height
  }
  `,
);

program(
  'an argument that a macro repeats is reported once',
  `
  macro_rules! twice { ($value:expr) => { ($value, $value) }; }
  pub struct Size { width: u8 }
  pub fn run(size: &Size) -> (u8, u8) {
      twice!(size.width()) //~ field-as-method => twice!(size.width)
  }
  `,
);

program(
  'the most specific rule speaks',
  `
  mod shapes {
      pub trait Area { fn area(&self) -> u8 { 1 } }
      pub struct Square { area: u8, pub side: u8 }
      impl Area for Square {}
      impl Square { pub fn sides(&self) -> u8 { 4 } }
  }
  pub fn run(square: &shapes::Square, maybe: Option<String>) {
      square.area(); //~ trait-not-in-scope
      square.side(); //~ field-as-method
      square.sides; //~ method-as-field
      maybe.is_empty(); //~ wrapped-receiver
  }
  `,
);

program(
  'the fixes of one function compile together',
  `
  pub struct Dog { name: String }
  fn eat(_: String) {}
  pub fn run(dog: Dog) {
      eat(dog.name()); //~ field-as-method ~> eat(dog.name.clone());
      eat(dog.name()); //~ field-as-method => eat(dog.name);
  }
  `,
);
