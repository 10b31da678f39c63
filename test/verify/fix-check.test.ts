import { program } from '../support/programs.js';

program(
  'a fix leaves no value of a match uncovered',
  `
  pub struct Data { small: u8, wide: u32, size: usize, list: Vec<u8>, triple: [u8; 3], maybe: Vec<Option<u8>> }
  pub fn numbers(data: &Data) {
      match data.small() { 0..10 => {} 10..=u8::MAX => {} } //~ field-as-method => data.small {
      match data.small() { 0..10 => {} 11.. => {} } //~ field-as-method nofix
      match data.wide() { 0..=255 => {} } //~ field-as-method nofix
      match data.size() { 0 => {} 1.. => {} } //~ field-as-method => data.size {
      match data.size() { 0..=usize::MAX => {} } //~ field-as-method nofix
      match data.wide() { -1 => {} _ => {} } //~ field-as-method nofix
  }
  pub fn sequences(data: &Data) {
      match data.list()[..] { [] => {} [_, ref _rest @ ..] => {} } //~ field-as-method => data.list[..]
      match data.list()[..] { [] => {} [_] => {} } //~ field-as-method nofix
      let [_first, .., _last] = data.triple(); //~ field-as-method => data.triple;
      let [_first, _last] = data.triple(); //~ field-as-method nofix
      if let [_first, _last] = data.triple() {} //~ field-as-method ~> data.triple.as_slice()
      for Some(_) in &data.maybe() {} //~ field-as-method nofix
  }
  `,
);

program(
  'a fix sends to another thread only what can go there',
  `
  use std::{cell::Cell, rc::Rc, sync::{Arc, Mutex}, thread::spawn};
  pub struct Data { local: Rc<u8>, shared: Arc<Mutex<Vec<String>>>, cell: Cell<u8>, count: u8 }
  fn send<T: Send>(_: T) {}
  pub fn direct(data: Data) {
      send(data.local()); //~ field-as-method ~> &*data.local
      send(&data.cell()); //~ field-as-method ~> data.cell.get()
      send(data.shared()); //~ field-as-method => send(data.shared)
  }
  pub fn captured(data: &Data) {
      let local = data.local().clone(); //~ field-as-method nofix
      spawn(move || drop(local));
      let shared = data.shared().clone(); //~ field-as-method => data.shared.clone()
      spawn(move || drop(shared));
      let later = data.local().clone(); //~ field-as-method nofix
      send(async move { drop(later) });
  }
  pub fn returned(range: std::ops::Range<u8>) {
      spawn(move || range.start()); //~ field-as-method => range.start)
  }
  `,
);

program(
  'a fix gives a value that has a size and a decided type',
  `
  pub struct Data { bytes: Box<[u8]>, name: String, ready: bool, count: u32 }
  pub fn run(data: Data) {
      let _bytes = *data.bytes(); //~ field-as-method ~> = data.bytes;
      let _names = [data.name(); 2]; //~ field-as-method ~> [&data.name; 2]
      let _counts = [data.count(); 2]; //~ field-as-method => [data.count; 2]
      let _result = data.ready().then(|| Ok(1)); //~ field-as-method nofix
      let _byte: u8 = unsafe { std::mem::transmute(data.count()) }; //~ field-as-method nofix
  }
  `,
);

program(
  'a fix lets no borrow outlast what it borrows',
  `
  use std::{cell::{Cell, RefCell}, error::Error, fmt::Debug, sync::Mutex};
  pub struct Data<'a> { text: &'a str, name: String }
  type Outcome<T> = Result<T, Box<dyn Error>>;
  pub fn boxed(data: &Data) -> Box<dyn Debug> { Box::new(data.text()) } //~ field-as-method nofix
  pub fn lent<'a>(data: &Data<'a>) -> Box<dyn Debug + 'a> { Box::new(data.text()) } //~ field-as-method => data.text)
  pub fn set(data: &Data, cell: &Cell<&str>) { cell.set(data.name()) } //~ field-as-method nofix
  pub fn push(data: &Data, all: &RefCell<Vec<&str>>) { all.borrow_mut().push(data.text()) } //~ field-as-method nofix
  pub fn poisoned(lock: &Mutex<String>) -> Outcome<usize> { Ok(lock.lock().capacity()) } //~ wrapped-receiver ~> lock().unwrap().capacity()
  `,
);

program(
  'a variable that was declared earlier can be given its value',
  `
  pub struct Data { count: u8 }
  pub fn run(data: &Data) -> u8 {
      let count;
      count = data.count(); //~ field-as-method => data.count;
      count
  }
  `,
);

program(
  'a change through a Pin needs Unpin, by the fields or by a written impl',
  `
  use std::pin::Pin;
  pub struct Plain<T> { count: u8, inner: T }
  pub struct Stated<T, U> { count: u8, inner: T, other: U }
  impl<T: Unpin, U> Unpin for Stated<T, U> {}
  pub fn open<T>(mut it: Pin<&mut Plain<T>>) { it.cuont = 1; } //~ unknown-field nofix
  pub fn bound<T: Unpin>(mut it: Pin<&mut Plain<T>>) { it.cuont = 1; } //~ unknown-field ~> it.count = 1
  pub fn stated<T: Unpin, U>(mut it: Pin<&mut Stated<T, U>>) { it.cuont = 1; } //~ unknown-field ~> it.count = 1
  pub fn unmet<T, U: Unpin>(mut it: Pin<&mut Stated<T, U>>) { it.cuont = 1; } //~ unknown-field nofix
  `,
);

program(
  'a clone that the author wrote may be changed',
  `
  pub fn last(range: &std::ops::Range<u8>) -> Option<u8> {
      range.clone().rfid(|n| *n > 1) //~ unknown-method ~> .rfind(
  }
  `,
);

program(
  'edition 2024 has its own rules for captures and binding modes',
  `
  //@ edition 2024
  pub struct Data { name: String, size: Option<u8> }
  pub fn captures(data: &Data) -> impl Sized { data.name() } //~ field-as-method ~> &data.name
  pub fn stated(data: &Data) -> impl Sized + use<> { data.name() } //~ field-as-method ~> data.name.clone()
  pub fn forever(data: &Data) -> impl Sized + 'static { data.name() } //~ field-as-method ~> data.name.clone()
  pub fn modes(data: &Data) {
      if let Some(mut _size) = &data.size() {} //~ field-as-method nofix
      if let Some(mut _size) = data.size() {} //~ field-as-method => data.size {
  }
  `,
);

program(
  'a lifetime that is left out beside a written one still ties the result to self',
  `
  pub struct Names(Vec<&'static str>);
  impl Names {
      fn first(&self) -> &&'static str { &self.0[0] }
      fn all(&self) -> std::slice::Iter<&'static str> { self.0.iter() }
      fn title(&self) -> &'static str { self.0[0] }
  }
  pub fn run(mut names: Names) {
      let first = names.first; //~ method-as-field nofix
      let all = names.all; //~ method-as-field nofix
      let title = names.title; //~ method-as-field => names.title();
      names.0.clear();
      drop((first, all, title));
  }
  `,
);

program(
  '? converts into a boxed error only what can be sent',
  `
  use std::{error::Error, fmt, rc::Rc};
  #[derive(Debug)]
  pub struct Fault<T>(T);
  impl<T> fmt::Display for Fault<T> { fn fmt(&self, _: &mut fmt::Formatter) -> fmt::Result { Ok(()) } }
  impl<T: fmt::Debug> Error for Fault<T> {}
  pub struct Data { text: String, sent: Result<u8, Fault<String>>, local: Result<u8, Fault<Rc<u8>>> }
  pub fn run(data: Data) -> Result<u8, Box<dyn Error + Send + Sync>> {
      data.text().parse::<u8>()?; //~ field-as-method => data.text.parse
      data.sent()?; //~ field-as-method => data.sent?
      Ok(data.local()?) //~ field-as-method nofix
  }
  `,
);

program(
  'the result of a closure holds only the borrows that the closure returns',
  `
  pub struct Data<'a> { size: Option<usize>, text: &'a str, name: String, chars: std::str::Chars<'a> }
  pub fn unrelated(mut data: Data) {
      let part = data.size().map(|_| &data.text[data.name.len()..]); //~ field-as-method => data.size.map
      data.name.clear();
      drop(part);
  }
  pub fn returned(mut data: Data) {
      let part = data.size().map(|size| &data.name[size..]); //~ field-as-method nofix
      data.name.clear();
      drop(part);
  }
  pub fn walked(mut data: Data) {
      let rest = data.chars().as_str(); //~ field-as-method => data.chars.as_str()
      data.chars.next();
      drop(rest);
  }
  `,
);

program(
  'a pattern moves only where it matches',
  `
  pub struct Data { name: Option<String> }
  pub fn left(data: Data) -> bool {
      if let Some(name) = data.name { return name.is_empty(); }
      data.name().is_none() //~ field-as-method => data.name.is_none()
  }
  pub fn stayed(data: Data) -> bool {
      if let Some(name) = data.name { drop(name); }
      data.name().is_none() //~ field-as-method nofix
  }
  `,
);
