import { program } from '../support/programs.js';

program(
  '? is offered where the function can return the failure, and unwrap elsewhere',
  `
  pub struct Tenant { pub floor: u8 }
  fn find() -> Option<Tenant> { None }
  fn load() -> std::io::Result<Tenant> { todo!() }
  pub fn optional() -> Option<u8> { Some(find().floor) } //~ wrapped-receiver ~> find()?.floor
  pub fn fallible() -> Result<u8, Box<dyn std::error::Error>> { Ok(load().floor) } //~ wrapped-receiver ~> load()?.floor
  pub fn other_error() -> Result<u8, String> { Ok(load().floor) } //~ wrapped-receiver ~> load().unwrap().floor
  pub fn plain() -> u8 { find().floor } //~ wrapped-receiver ~> find().unwrap().floor says: panics
  pub fn in_closure() -> Option<u8> { Some(1).map(|_| find().floor) } //~ wrapped-receiver ~> find().unwrap().floor
  `,
);

program(
  'a borrowed Option is not moved out of',
  `
  pub struct Form { name: Option<String> }
  impl Form {
      pub fn shout(&self) -> String { self.name.to_uppercase() } //~ wrapped-receiver ~> self.name.as_ref().unwrap().to_uppercase()
      pub fn extend(&mut self) { self.name.push('!') } //~ wrapped-receiver ~> self.name.as_mut().unwrap().push
      pub fn frozen(&self) { self.name.push('!') } //~ wrapped-receiver nofix
  }
  `,
);

program(
  'locks and cells are opened for reading or writing, also behind Arc',
  `
  use std::{cell::RefCell, rc::Rc, sync::{Arc, Mutex, RwLock}};
  pub fn run(mutex: Arc<Mutex<Vec<u8>>>, lock: &RwLock<Vec<u8>>, cell: Rc<RefCell<Vec<u8>>>) {
      mutex.push(1); //~ wrapped-receiver ~> mutex.lock().unwrap().push(1)
      let _ = lock.len(); //~ wrapped-receiver ~> lock.read().unwrap().len()
      lock.push(1); //~ wrapped-receiver ~> lock.write().unwrap().push(1)
      let _ = cell.len(); //~ wrapped-receiver ~> cell.borrow().len()
      cell.push(1); //~ wrapped-receiver ~> cell.borrow_mut().push(1)
  }
  pub fn escape(cell: &RefCell<String>) -> &str {
      cell.trim() //~ wrapped-receiver nofix
  }
  pub fn layers(node: Option<Rc<RefCell<String>>>) -> Option<bool> {
      Some(node.is_empty()) //~ wrapped-receiver ~> node?.borrow().is_empty()
  }
  `,
);

program(
  'a future is awaited in async code only',
  `
  async fn fetch() -> Result<String, ()> { Err(()) }
  pub async fn inside() -> Result<usize, ()> {
      let _ = fetch().is_ok(); //~ wrapped-receiver ~> fetch().await.is_ok()
      (|| fetch().is_err())(); //~ wrapped-receiver nofix
      Ok(fetch().len()) //~ wrapped-receiver ~> fetch().await?.len()
  }
  pub fn outside() {
      fetch().is_ok(); //~ wrapped-receiver nofix says: only inside an async function
  }
  `,
);

program(
  'a field that cannot be moved out is cloned',
  `
  pub struct Dog { name: String }
  pub fn name(dog: &std::sync::Mutex<Dog>) -> String {
      dog.name //~ wrapped-receiver ~> dog.lock().unwrap().name.clone()
  }
  `,
);

program(
  'no fix takes a lock twice in one statement',
  `
  pub struct Size { width: u8, height: u8 }
  pub fn run(lock: &std::sync::Mutex<Size>, cell: &std::cell::RefCell<Size>) {
      let _ = lock.width * lock.lock().unwrap().height; //~ wrapped-receiver nofix
      cell.width = cell.borrow().height; //~ wrapped-receiver nofix
      let _ = cell.width * cell.borrow().height; //~ wrapped-receiver ~> cell.borrow().width
  }
  `,
);

program(
  "borrow on a wrapped cell is the cell's, not that of the trait",
  `
  pub fn run(node: Option<std::cell::RefCell<u8>>) {
      let _value = node.borrow(); //~ wrapped-receiver ~> node.as_ref().unwrap().borrow()
  }
  `,
);

program(
  'an associated type with a lifetime keeps its borrow of the unwrapped value',
  `
  pub trait Grid { type Tracks<'a>: ExactSizeIterator where Self: 'a; fn tracks(&self) -> Self::Tracks<'_>; }
  pub fn kept<G: Grid>(make: fn() -> Option<G>) -> Option<usize> {
      let tracks = make().tracks(); //~ wrapped-receiver nofix
      Some(tracks.len())
  }
  pub fn used<G: Grid>(make: fn() -> Option<G>) -> Option<usize> {
      let count = make().tracks().len(); //~ wrapped-receiver ~> make()?.tracks()
      Some(count)
  }
  `,
);
