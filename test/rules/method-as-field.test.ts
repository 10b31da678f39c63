import { program } from '../support/programs.js';

program(
  'parentheses are added where the method takes no arguments',
  `
  pub fn run(text: &str, list: &[u8], wait: std::time::Duration) -> usize {
      println!("{}", wait.as_secs); //~ method-as-field => wait.as_secs())
      let _ = list.iter.count(); //~ method-as-field => list.iter().count()
      let _ = text.split; //~ method-as-field nofix says: it takes one argument
      text.len //~ method-as-field => text.len() says: len is a method of text (of type &str), not a field
  }
  `,
);

program(
  'an assignment has no fix',
  `
  pub struct Circle;
  impl Circle {
      pub fn area(&self) -> u8 { 1 }
      pub fn set_area(&mut self, _: u8) {}
  }
  pub fn run(circle: &mut Circle) {
      circle.area = 2; //~ method-as-field nofix says: circle.set_area(...)
      circle.area += 2; //~ method-as-field nofix
  }
  `,
);

program(
  'a method in parentheses is called directly',
  `
  pub fn run(text: &str) -> bool {
      (text.contains)('a') //~ method-as-field => text.contains('a')
  }
  `,
);

program(
  'there is no fix where the call would not compile',
  `
  pub struct Door;
  impl Door {
      pub fn open(&mut self) -> bool { true }
      pub fn remove(self) -> bool { true }
      pub unsafe fn force(&self) -> bool { true }
      pub fn width(&self) -> u8 { 1 }
  }
  pub fn shared(door: &Door) -> bool { door.open } //~ method-as-field nofix
  pub fn borrowed(door: &Door) -> bool { door.remove } //~ method-as-field nofix
  pub fn unguarded(door: &Door) -> bool { door.force } //~ method-as-field nofix
  pub fn mistyped(door: &Door) -> bool { door.width } //~ method-as-field nofix
  pub fn undecided(text: &str) { let _ = text.parse; } //~ method-as-field nofix
  `,
);

program(
  'a method of the type counts even where an unread trait may have another of that name',
  `
  //- @registry/far
  pub trait Extra {}
  //- src/lib.rs
  use far::Extra;
  pub struct Circle;
  impl Circle { pub fn area(&mut self) -> u8 { 1 } }
  pub fn run(mut circle: Circle) -> u8 {
      circle.area //~ method-as-field
  }
  `,
);
