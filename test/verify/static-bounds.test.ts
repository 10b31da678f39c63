import { program } from '../support/programs.js';

program(
  "a bound `'static` gets an owned value, wherever it is written",
  `
  use std::{any::Any, borrow::Cow, fmt::Display};
  pub struct Parcel { label: String, weight: u32, kind: &'static str }
  fn inline<T: Display + 'static>(_: T) {}
  fn clause<T>(_: u8, _: Option<T>) where T: Display, T: 'static {}
  fn anonymous(_: impl Display + 'static) {}
  fn mentioned(_: impl Into<Cow<'static, str>>) {}
  fn any<T: Any>(_: T) {}
  fn lent<T: Any>(_: &T) {}
  fn unbound<'a, T: Display + 'a>(_: T) {}
  pub trait Event: Send + 'static {}
  impl<T: Send + 'static> Event for T {}
  pub trait Keep { fn keep(self) where Self: Sized {} }
  impl<T: 'static> Keep for T {}
  fn event(_: impl Event) {}
  fn kept<T: Keep>(_: T) {}
  fn items<I: IntoIterator>(_: I) where I::Item: 'static {}
  pub struct Slot<T: 'static> { value: T }
  pub struct Tuple<T: 'static>(T);
  pub struct Shelf<T>(Option<T>);
  impl<T: 'static> Shelf<T> { fn of(value: T) -> Self { Shelf(Some(value)) } }
  pub fn run(parcel: &Parcel) {
      inline(parcel.label()); //~ field-as-method ~> inline(parcel.label.clone())
      clause(1, Some(parcel.label())); //~ field-as-method ~> Some(parcel.label.clone())
      anonymous(parcel.label()); //~ field-as-method ~> anonymous(parcel.label.clone())
      mentioned(parcel.label()); //~ field-as-method ~> mentioned(parcel.label.clone())
      any(parcel.label()); //~ field-as-method ~> any(parcel.label.clone())
      event(parcel.label()); //~ field-as-method ~> event(parcel.label.clone())
      kept(parcel.label()); //~ field-as-method ~> kept(parcel.label.clone())
      let _slot = Slot { value: parcel.label() }; //~ field-as-method ~> value: parcel.label.clone()
      let _tuple = Tuple(parcel.label()); //~ field-as-method ~> Tuple(parcel.label.clone())
      Shelf::of(parcel.label()).0.unwrap(); //~ field-as-method ~> of(parcel.label.clone())
      items([parcel.label()]); //~ field-as-method ~> [parcel.label.clone()]
      items(parcel.label().split(' ')); //~ field-as-method nofix
      parcel.label().trim().keep(); //~ field-as-method nofix
      lent(parcel.label()); //~ field-as-method ~> lent(&parcel.label)
      unbound(parcel.label()); //~ field-as-method ~> unbound(&parcel.label)
      any(parcel.weight()); //~ field-as-method => any(parcel.weight)
      any(parcel.kind()); //~ field-as-method => any(parcel.kind)
  }
  `,
);

program(
  "what a closure returns may have to be `'static` while the closure need not",
  `
  use std::fmt::Display;
  pub struct Parcel { label: String, weight: u32 }
  pub trait Explain { fn explain<C, F>(self, why: F) where Self: Sized, C: Display + Send + 'static, F: FnOnce() -> C { why(); } }
  impl Explain for bool {}
  pub fn run(parcel: &Parcel) {
      true.explain(|| parcel.label()); //~ field-as-method ~> || parcel.label.clone()
      true.explain(|| parcel.weight()); //~ field-as-method => || parcel.weight)
      true.explain(|| format!("{}", parcel.label())); //~ field-as-method => parcel.label))
  }
  `,
);

program(
  'a thread or a task borrows nothing, unless it is scoped',
  `
  use std::{future::Future, thread};
  pub struct Parcel { label: String }
  fn task<F>(_: F) where F: Future + Send + 'static, F::Output: Send + 'static {}
  pub fn run(parcel: &Parcel) {
      let first = parcel.label(); //~ field-as-method ~> first = parcel.label.clone()
      task(async move { println!("{first}") });
      let second = parcel.label(); //~ field-as-method ~> second = parcel.label.clone()
      thread::Builder::new().spawn(move || second.len()).unwrap();
      let third = parcel.label(); //~ field-as-method ~> third = &parcel.label
      thread::scope(|scope| { scope.spawn(move || third.len()); });
      task(async { parcel.label().len() }); //~ field-as-method nofix
  }
  `,
);

program(
  "a boxed `dyn` is `'static` unless it says otherwise",
  `
  use std::{any::Any, error::Error, fmt::{self, Display}, io, rc::Rc, sync::OnceLock};
  #[derive(Debug, Clone)]
  pub struct Fault;
  impl Display for Fault { fn fmt(&self, _: &mut fmt::Formatter) -> fmt::Result { Ok(()) } }
  impl Error for Fault {}
  pub struct Parcel<'a> { label: String, fault: Fault, note: &'a str }
  pub struct Board { lines: Vec<Box<dyn Display>>, title: Rc<dyn Display> }
  fn pin(_: Box<dyn Display>) {}
  fn inspect(_: &dyn Any) {}
  fn show(_: &dyn Display) {}
  static FIRST: OnceLock<&'static str> = OnceLock::new();
  pub fn run(parcel: &Parcel, board: &mut Board) {
      pin(Box::new(parcel.label())); //~ field-as-method ~> pin(Box::new(parcel.label.clone()))
      board.lines.push(Box::new(parcel.label())); //~ field-as-method ~> push(Box::new(parcel.label.clone()))
      board.title = Rc::new(parcel.label()); //~ field-as-method ~> Rc::new(parcel.label.clone())
      let _cast = Box::new(parcel.label()) as Box<dyn Any>; //~ field-as-method ~> parcel.label.clone()) as
      let _bound: Box<dyn Any> = Box::new(parcel.label()); //~ field-as-method ~> = Box::new(parcel.label.clone());
      let _error = io::Error::other(parcel.fault()); //~ field-as-method ~> other(parcel.fault.clone())
      inspect(&parcel.note()); //~ field-as-method nofix
      show(&parcel.note()); //~ field-as-method => show(&parcel.note)
      FIRST.set(parcel.label()).ok(); //~ field-as-method nofix
  }
  pub fn lent<'a>(parcel: &'a Parcel) -> Box<dyn Display + 'a> {
      pin(Box::new(parcel.label())); //~ field-as-method ~> pin(Box::new(parcel.label.clone()))
      Box::new(parcel.label()) //~ field-as-method ~> Box::new(&parcel.label)
  }
  `,
);

program(
  "a type parameter is `'static` only if a bound says so",
  `
  use std::{any::Any, fmt::Debug};
  pub struct Crate<T> { content: T }
  fn any<T: Any>(_: T) {}
  pub fn loose<T>(held: Crate<T>) { any(held.content()) } //~ field-as-method nofix
  pub fn bound<T: 'static>(held: Crate<T>) { any(held.content()) } //~ field-as-method => any(held.content)
  pub fn implied<T: Any>(held: Crate<T>) { any(held.content()) } //~ field-as-method => any(held.content)
  pub fn boxed<T: Debug>(held: Crate<T>) -> Box<dyn Debug> { Box::new(held.content()) } //~ field-as-method nofix
  pub fn hidden<T>(held: Crate<T>) -> impl Sized + 'static { held.content() } //~ field-as-method nofix
  impl<T: Debug + 'static> Crate<T> {
      pub fn erase(self) -> Box<dyn Debug> { Box::new(self.content()) } //~ field-as-method => Box::new(self.content)
  }
  `,
);

program(
  "`'static` in a type counts wherever the type is written",
  `
  use std::collections::HashMap;
  pub struct Parcel { label: String, kind: &'static str }
  type Key = &'static str;
  pub struct Entry { key: Key }
  pub struct Tag<'a>(&'a str);
  impl Tag<'static> { fn keep(&self) {} }
  pub struct Id;
  impl From<&'static str> for Id { fn from(_: &'static str) -> Id { Id } }
  fn aliased(_: Key) {}
  fn lasting<T: 'static>(_: T) {}
  fn outliving<'a: 'static>(_: &'a str) {}
  pub fn run(parcel: &Parcel, call: impl Fn(&'static str)) {
      aliased(parcel.label()); //~ field-as-method nofix
      let _entry = Entry { key: parcel.label() }; //~ field-as-method nofix
      outliving(parcel.label()); //~ field-as-method nofix
      Tag(parcel.label()).keep(); //~ field-as-method nofix
      let _id: Id = parcel.label().as_str().into(); //~ field-as-method nofix
      call(parcel.label()); //~ field-as-method nofix
      call(parcel.kind()); //~ field-as-method => call(parcel.kind)
      let mut keys: Vec<Key> = Vec::new();
      keys.push(parcel.label()); //~ field-as-method nofix
      let mut counts = HashMap::<&'static str, u8>::new();
      counts.insert(parcel.label(), 1); //~ field-as-method nofix
  }
  pub fn passed_on(parcel: &Parcel) {
      Some(parcel.label()).map(lasting); //~ field-as-method ~> Some(parcel.label.clone())
      parcel.label().lines().for_each(|line| lasting(line)); //~ field-as-method nofix
      parcel.label().lines().for_each(aliased); //~ field-as-method nofix
      parcel.label().lines().for_each(|line| lasting(line.len())); //~ field-as-method => parcel.label.lines()
  }
  pub struct Sender<T>(Option<T>);
  impl<T> Sender<T> { pub fn send(self, _: T) {} }
  fn channel<T>() -> (Sender<T>, Option<T>) { loop {} }
  pub fn sent(parcel: &Parcel) {
      let (sender, receiver) = channel();
      sender.send(parcel.label()); //~ field-as-method ~> send(parcel.label.clone())
      lasting(receiver);
  }
  `,
);
