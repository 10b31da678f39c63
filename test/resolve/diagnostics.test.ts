// A name is found, absent or unsure. The marks are rustc's codes, as no rule reports a name.
import { expect, it } from 'vitest';
import { diagnosticsIn } from '../support/diagnostics.js';
import { filesOf, program } from '../support/programs.js';

function names(title: string, expected: string[], source: string) {
  program(title, source);
  it(`${title}: as recorded`, () => {
    const recorded = diagnosticsIn(filesOf(source).files).flatMap((each) =>
      'failure' in each ? `${each.failure.name}: ${each.doubt?.cause.kind ?? each.kind}` : [],
    );
    expect([...new Set(recorded)].sort()).toEqual(expected.sort());
  });
}

names(
  'an import that names nothing is absent, and its uses do not fail again',
  ['Dgo: unresolved-import', 'Blue: unresolved-import', 'nowhere: unresolved-import'],
  `
  mod pets { pub struct Dog; pub enum Colour { Red } pub fn feed() {} }
  use pets::{Dog, feed, Colour::Red};
  use pets::Dgo; //~ E0432
  use pets::Colour::Blue; //~ E0432
  use nowhere::Cat; //~ E0432
  pub fn f(_: Dgo) { Dgo::new(); Cat::new(); }
  `,
);

names(
  'a path that names nothing is absent in every kind of declaration',
  'Param Output Field Payload Target Bound Clause Super Subject Trait Opaque Value'
    .split(' ')
    .map((name) => `${name}: unresolved-name`),
  `
  pub fn param(_: Vec<Param>) {} //~ E0425
  pub fn output() -> Option<Output> { None } //~ E0425
  pub struct Record { pub field: Field } //~ E0425
  pub enum Choice { One(Payload) } //~ E0425
  pub type Alias = Target; //~ E0425
  pub fn bound<T: Bound>() {} //~ E0405
  pub fn clause<T>() where T: Clause {} //~ E0405
  pub trait Child: Super {} //~ E0405
  impl Subject {} //~ E0425
  impl Trait for Record {} //~ E0405
  pub fn opaque() -> impl Opaque {} //~ E0405
  pub static NONE: Option<Value> = None; //~ E0425
  `,
);

names(
  'a path that names nothing is absent in a body',
  'cuont fede petz Doge Nope Missing inner'.split(' ').map((name) => `${name}: unresolved-name`),
  `
  mod pets { pub fn feed() {} }
  pub fn f(count: u8) {
      let _ = count + cuont; //~ E0425
      pets::fede(); //~ E0425
      petz::feed(); //~ E0433
      let _ = Doge { age: 1 }; //~ E0422
      let Nope(_) = count; //~ E0531
      let _: Missing; //~ E0425
      println!("{}", inner); //~ E0425
      use std::u8;
      let _ = u8::from_str_radix("1", 2);
  }
  `,
);

names(
  '`Self` is no name to look up',
  [],
  `
  pub struct Table { pub cells: [u8; 1 << Self::BITS] }
  impl Table { const BITS: usize = 2; pub fn row() -> [u8; Self::BITS] { [0; Self::BITS] } }
  `,
);

names(
  'a private item is told apart from an absent one',
  ['secret: private-item', 'hidden: private-item', 'Passed: private-item'],
  `
  mod vault { fn secret() {} mod hidden { pub struct Key; } use std::string::String as Passed; }
  use vault::Passed; //~ E0603
  pub fn f(_: vault::hidden::Key) { //~ E0603
      vault::secret(); //~ E0603
  }
  `,
);

names(
  'a name that unread code may declare is unsure',
  ['DogBuilder: unknown-derive', 'build_dog: unknown-derive', 'macos: unindexed-name', 'Shown: unknown-attribute'],
  `
  mod pets { #[derive(pet_macros::Build)] pub struct Dog; }
  mod made { pet_macros::make!(); }
  mod shop { #[pet_macros::export] use std::string::String as Shown; }
  use pets::DogBuilder;
  use shop::Shown;
  use far::Anything;
  #[cfg(target_os = "macos")]
  use std::os::macos::fs::MetadataExt;
  mod user { use super::pets::*; pub fn f() { build_dog(); super::made::helper(); far::anything(); } }
  //- @registry/far
  pub struct Anything;
  pub fn anything() {}
  //- @registry/pet_macros
  use proc_macro::TokenStream;
  #[proc_macro_derive(Build)]
  pub fn build(_: TokenStream) -> TokenStream { "pub struct DogBuilder; pub fn build_dog() {}".parse().unwrap() }
  #[proc_macro_attribute]
  pub fn export(_: TokenStream, item: TokenStream) -> TokenStream { format!("pub {item}").parse().unwrap() }
  #[proc_macro]
  pub fn make(_: TokenStream) -> TokenStream { "pub fn helper() {}".parse().unwrap() }
  `,
);
