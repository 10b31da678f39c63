import { program } from '../support/programs.js';

program(
  'a place that needs `unsafe` needs it even where nothing is read',
  `
  #[derive(Clone, Copy)]
  pub struct Link { next: usize }
  pub union Bits { whole: u32, link: Link }
  #[repr(packed)]
  pub struct Header { tag: u8, length: u32, name: String }
  static mut LAST: Link = Link { next: 0 };
  extern "C" { static FOREIGN: Link; }
  pub fn run(link: *const Link, bits: Bits, header: Header) {
      let _ = link.next; //~ unknown-field nofix
      _ = link.next; //~ unknown-field nofix
      match link.next { _ => {} } //~ unknown-field nofix
      let _address = &raw const link.next; //~ unknown-field nofix
      let _next = unsafe { link.next }; //~ unknown-field ~> (*link).next
      let _ = bits.whole(); //~ field-as-method nofix
      let _whole = unsafe { bits.whole() }; //~ field-as-method => bits.whole }
      let _ = LAST.next(); //~ field-as-method nofix
      println!("{}", header.length()); //~ field-as-method nofix
      let ref _length = header.length(); //~ field-as-method nofix
      let _size = header.name().len(); //~ field-as-method nofix
      let _length = header.length(); //~ field-as-method => header.length;
  }
  pub fn foreign() -> usize {
      FOREIGN.next() //~ field-as-method nofix
  }
  `,
);

program(
  'a guard neither moves nor changes what is matched',
  `
  pub struct Visit { page: String, hits: Vec<u8>, last: Option<u8> }
  fn takes(_: String) -> bool { true }
  pub fn moved(visit: Option<Visit>) {
      match visit { Some(visit) if takes(visit.page()) => {} _ => {} } //~ field-as-method ~> visit.page.clone()
  }
  pub fn macro_(visit: Option<Visit>) -> bool {
      matches!(visit, Some(visit) if takes(visit.page())) //~ field-as-method ~> visit.page.clone()
  }
  pub fn changed(visit: Option<&mut Visit>) {
      match visit { Some(visit) if visit.hits().pop().is_some() => {} _ => {} } //~ field-as-method nofix
  }
  pub fn scrutinee(mut visit: Visit) {
      match visit.last { Some(_) if visit.last().take().is_some() => {} _ => {} } //~ field-as-method nofix
      match visit.last { Some(_) if visit.hits().pop().is_some() => {} _ => {} } //~ field-as-method => visit.hits.pop()
  }
  pub fn later_arm(visit: Visit, code: u8) -> String {
      match code { 0 if takes(visit.page()) => String::new(), _ => visit.page } //~ field-as-method ~> visit.page.clone()
  }
  pub struct Pending { page: Option<String> }
  pub fn taken_by_either(pending: Pending) -> String {
      match pending.page() { //~ field-as-method => match pending.page {
          Some(page) if page.is_empty() => page,
          Some(page) => page,
          None => String::new(),
      }
  }
  `,
);

program(
  'a constant runs no destructor',
  `
  pub struct Label { text: String, width: u8 }
  pub struct Size { width: u8, token: Token }
  pub struct Token;
  impl Label {
      pub const fn new() -> Label { Label { text: String::new(), width: 0 } }
      pub const fn taken(self) -> u8 { self.width() } //~ field-as-method nofix
      pub const fn part(self) -> String { self.text() } //~ field-as-method nofix
      pub const fn lent(&self) -> u8 { self.width() } //~ field-as-method => self.width }
      pub const fn wider(mut self) -> Label { self.width = self.width() + 1; self } //~ field-as-method => self.width + 1
  }
  pub const WIDTH: u8 = Label::new().width(); //~ field-as-method nofix
  pub const fn plain(size: Size) -> u8 { size.width() } //~ field-as-method => size.width }
  `,
);

program(
  'an async closure is held to its call trait',
  `
  pub struct Queue { jobs: Vec<u8>, name: String }
  fn shared<T>(_: impl AsyncFn() -> T) {}
  fn often<T>(_: impl AsyncFnMut() -> T) {}
  fn once<T>(_: impl AsyncFnOnce() -> T) {}
  fn each<T>(_: impl AsyncFnMut(&Queue) -> T) {}
  fn futures<F: std::future::Future>(_: impl FnMut() -> F) {}
  pub fn a(queue: &mut Queue) { shared(async || queue.jobs().push(1)) } //~ field-as-method nofix
  pub fn b(queue: &mut Queue) { often(async || queue.jobs().push(1)) } //~ field-as-method => queue.jobs.push(1)
  pub fn c(queue: Queue) { often(async move || queue.name()) } //~ field-as-method ~> queue.name.clone()
  pub fn d(queue: Queue) { once(async move || queue.name()) } //~ field-as-method => queue.name)
  pub fn e(queue: &mut Queue) { often(async || queue.jobs().iter_mut()) } //~ field-as-method nofix
  pub fn f() { each(async |queue| queue.name()) } //~ field-as-method ~> queue.name.clone()
  pub fn g(queue: &mut Queue) { futures(|| async { queue.jobs().push(1) }) } //~ field-as-method nofix
  pub fn h(queue: &mut Queue) { often(|| async { queue.jobs().push(1) }) } //~ field-as-method nofix
  pub struct Hook<F> { run: F }
  pub async fn i<F: AsyncFnMut()>(hook: &mut Hook<F>) { hook.run().await } //~ stored-function => (hook.run)().await
  pub async fn j<F: AsyncFnMut()>(hook: &Hook<F>) { hook.run().await } //~ stored-function nofix
  pub async fn k<F: AsyncFnMut()>(hook: &mut Hook<F>, other: &mut Hook<F>) {
      let first = (hook.run)();
      hook.run().await; //~ stored-function nofix
      first.await;
      let second = other.run(); //~ stored-function nofix
      (other.run)().await;
      second.await;
  }
  `,
);
