import { program } from '../support/programs.js';

program(
  'the import goes among the others, once for all calls',
  `
  use std::fs::File;
  use std::path::Path;
  pub fn store(file: &mut File, _: &Path) -> std::io::Result<()> {
      file.write_all(b"a")?; //~ trait-not-in-scope => File; use std::io::Write; use std::path says: import it with use std::io::Write;
      file.flush() //~ trait-not-in-scope => use std::io::Write;
  }
  `,
);

program(
  'the import goes into the module of the call, below its inner attributes',
  `
  //! Leases.
  #![allow(dead_code)]
  pub mod billing {
      pub trait Billable { fn due(&self) -> u32 { 0 } }
      impl Billable for u8 {}
  }
  use billing::Billable;
  pub mod report {
      #![allow(unused)]
      /// What is owed.
      pub fn owed(months: u8) -> u32 {
          months.due() //~ trait-not-in-scope => #![allow(unused)] use crate::billing::Billable; /// What
      }
  }
  `,
);

program(
  'the path is a public one',
  `
  mod detail {
      pub trait Checksum { fn checksum(&self) -> u8 { 0 } }
      impl Checksum for [u8] {}
  }
  pub mod prelude { pub use crate::detail::Checksum; }
  //- src/main.rs
  fn main() {
      vec![1u8].checksum(); //~ trait-not-in-scope => use case::prelude::Checksum;
  }
  `,
);

program(
  'a name that is taken is imported as _',
  `
  use std::fmt::Write;
  pub fn both(text: &mut String, file: &mut std::fs::File) {
      let _ = text.write_str("a");
      let _ = file.write_all(b"a"); //~ trait-not-in-scope => use std::io::Write as _;
  }
  `,
);

program(
  'two missing traits of one name do not clash',
  `
  pub fn both(text: &mut String, file: &mut std::fs::File) {
      let _ = text.write_str("a"); //~ trait-not-in-scope => use std::fmt::Write;
      let _ = file.write_all(b"a"); //~ trait-not-in-scope => use std::io::Write as _;
  }
  `,
);

program(
  'which of two traits keeps its name does not depend on which call comes first',
  `
  pub fn first(file: &mut std::fs::File) { let _ = file.flush(); } //~ trait-not-in-scope => use std::io::Write as _; says: Write as _
  pub fn second(text: &mut String) { let _ = text.write_str("a"); } //~ trait-not-in-scope => use std::fmt::Write;
  `,
);

program(
  'an import that would make another call ambiguous stays inside the function',
  `
  use std::fmt::{self, Display};
  pub fn shown(value: u8, out: &mut fmt::Formatter) -> fmt::Result { value.fmt(out) }
  pub fn debugged(value: Option<u8>, out: &mut fmt::Formatter) -> fmt::Result {
      value.fmt(out) //~ trait-not-in-scope => Result { use std::fmt::Debug;
  }
  `,
);

program(
  'functions and constants reached by a path need the trait too',
  `
  pub fn parse(text: &str) -> Option<u8> {
      u8::from_str(text).ok() //~ trait-not-in-scope => use std::str::FromStr;
  }
  `,
);

program(
  'a crate without std imports from core',
  `
  #![no_std]
  pub fn feed(value: u8, state: &mut impl core::hash::Hasher) {
      value.hash(state); //~ trait-not-in-scope => use core::hash::Hash;
  }
  `,
);

program(
  'the prelude depends on the edition',
  `
  //@ edition 2018
  //@ crlf
  pub fn narrow(wide: u64) -> Option<u8> {
      wide.try_into().ok() //~ trait-not-in-scope => use std::convert::TryInto;
  }
  `,
);

program(
  'a choice between traits is a guess, and a hidden trait has no fix',
  `
  mod metric { pub trait Length { fn size(&self) -> u8 { 1 } } impl Length for () {} }
  mod imperial { pub trait Span { fn size(&self) -> u8 { 2 } } impl Span for () {} }
  mod secret { trait Weight { fn weigh(&self) {} } impl Weight for () {} }
  pub fn run() {
      ().size(); //~ trait-not-in-scope ~> use crate::metric::Length; says: crate::imperial::Span would provide it too
      ().weigh(); //~ trait-not-in-scope nofix says: not visible from here
  }
  `,
);

program(
  'a trait that only some platforms have is named, without a fix',
  `
  pub fn mode(permissions: std::fs::Permissions) -> u32 {
      permissions.mode() //~ trait-not-in-scope nofix says: use std::os::unix::fs::PermissionsExt;, on the platforms
  }
  `,
);

program(
  "a dependency's trait explains more than a private field of the same name",
  `
  //- Cargo.toml
  [package]
  name = "case"
  version = "0.1.0"
  edition = "2021"
  [dependencies]
  shapes = { path = "shapes" }
  //- shapes/Cargo.toml
  [package]
  name = "shapes"
  version = "0.1.0"
  //- shapes/src/lib.rs
  pub trait Measured { fn size(&self) -> u8 { 0 } }
  //- src/lib.rs
  mod image {
      pub struct Image { size: u8 }
      impl shapes::Measured for Image {}
  }
  pub fn run(image: &image::Image) -> u8 {
      image.size() //~ trait-not-in-scope => use shapes::Measured;
  }
  `,
);

program(
  'a name that a module below gets from another glob is imported as _',
  `
  mod commands { pub struct Write; }
  pub fn run(file: &mut std::fs::File) { let _ = file.flush(); } //~ trait-not-in-scope => use std::io::Write as _;
  mod child { use super::*; use crate::commands::*; pub fn take(_: Write) {} }
  `,
);

program(
  'a trait is found under the name that it is exported by',
  `
  mod detail { pub trait Loud { fn shout(&self) {} } impl Loud for u8 {} }
  pub use detail::Loud as Noisy;
  //- src/main.rs
  fn main() { 1u8.shout(); } //~ trait-not-in-scope => use case::Noisy;
  `,
);

program(
  'edition 2015 imports from a dependency only after extern crate',
  `
  //- Cargo.toml
  [package]
  name = "case"
  version = "0.1.0"
  [dependencies]
  loud = { path = "loud" }
  //- loud/Cargo.toml
  [package]
  name = "loud"
  version = "0.1.0"
  //- loud/src/lib.rs
  pub trait Loud { fn shout(&self) {} }
  impl Loud for u8 {}
  //- src/bin/linked.rs
  extern crate loud;
  fn main() {}
  mod inner { pub fn run() { 1u8.shout(); } } //~ trait-not-in-scope => use loud::Loud;
  //- src/bin/unlinked.rs
  fn main() { 1u8.shout(); } //~ trait-not-in-scope => loud::Loud::shout(&1u8)
  `,
);

program(
  'the import is placed for constants, nested items and test modules too',
  `
  //@ cfg test
  pub mod text { pub trait Loud { fn shout(&self) -> u8 { 1 } } impl Loud for u8 {} }
  mod nested { pub fn outer() { fn inner() { 1u8.shout(); } } } //~ trait-not-in-scope => use crate::text::Loud;
  mod stored { pub static RUN: fn() -> u8 = || 1u8.shout(); } //~ trait-not-in-scope => use crate::text::Loud;
  #[cfg(test)]
  mod tests { fn run() { 1u8.shout(); } } //~ trait-not-in-scope => use crate::text::Loud;
  `,
);

program(
  "a trait that the call's cfg does not imply is not imported",
  `
  //@ cfg loud
  #[cfg(loud)]
  mod text { pub trait Loud { fn shout(&self) {} } impl Loud for u8 {} }
  mod always { pub fn run() { 1u8.shout(); } } //~ trait-not-in-scope nofix
  #[cfg(loud)]
  mod gated { pub fn run() { 1u8.shout(); } } //~ trait-not-in-scope => use crate::text::Loud;
  `,
);

program(
  'where any import would break another call in the function, the trait is named in the call',
  `
  use std::{fmt::{self, Write}, io};
  pub fn run(both: &mut Both) {
      let _ = write!(both, "a");
      let _ = both.write_all(b"a"); //~ trait-not-in-scope => std::io::Write::write_all(both, b"a")
  }
  pub struct Both;
  impl Write for Both { fn write_str(&mut self, _: &str) -> fmt::Result { Ok(()) } }
  impl io::Write for Both {
      fn write(&mut self, _: &[u8]) -> io::Result<usize> { Ok(0) }
      fn flush(&mut self) -> io::Result<()> { Ok(()) }
  }
  `,
);

program(
  'a trait is imported through the dependency that hands it on',
  `
  //- Cargo.toml
  [package]
  name = "case"
  version = "0.1.0"
  edition = "2021"
  [dependencies]
  my-facade = { package = "facade", path = "facade" }
  //- facade/Cargo.toml
  [package]
  name = "facade"
  version = "0.1.0"
  edition = "2021"
  [dependencies]
  loud = { path = "../loud" }
  //- facade/src/lib.rs
  pub mod prelude { pub use loud::text::*; }
  //- loud/Cargo.toml
  [package]
  name = "loud"
  version = "0.1.0"
  //- loud/src/lib.rs
  pub mod text;
  //- loud/src/text.rs
  pub trait Loud { fn shout(&self) {} }
  impl Loud for u8 {}
  //- src/lib.rs
  pub fn run() { 1u8.shout(); } //~ trait-not-in-scope => use my_facade::prelude::Loud;
  `,
);

program(
  'an optional dependency is imported from only where it is sure to be built',
  `
  //@ cfg feature="loud" feature="fancy"
  //- Cargo.toml
  [package]
  name = "case"
  version = "0.1.0"
  edition = "2021"
  [features]
  fancy = ["loud"]
  [dependencies]
  loud = { path = "loud", optional = true }
  //- loud/Cargo.toml
  [package]
  name = "loud"
  version = "0.1.0"
  //- loud/src/lib.rs
  pub trait Loud { fn shout(&self) {} }
  impl<T> Loud for T {}
  //- src/lib.rs
  #[cfg(feature = "fancy")]
  mod gated { pub fn run() { 1u8.shout(); } } //~ trait-not-in-scope => use loud::Loud;
  mod always { pub struct Own; pub fn run() { Own.shout(); } } //~ unknown-method nofix
  `,
);

program(
  'a crate that may be built without std imports from core, unless the code needs std',
  `
  //@ cfg
  //@ cfg feature="std"
  //- Cargo.toml
  [package]
  name = "case"
  version = "0.1.0"
  edition = "2021"
  [features]
  std = []
  //- src/lib.rs
  #![cfg_attr(not(feature = "std"), no_std)]
  pub mod anywhere {
    pub fn feed(value: u8, state: &mut impl core::hash::Hasher) {
      value.hash(state); //~ trait-not-in-scope => use core::hash::Hash;
    }
  }
  #[cfg(feature = "std")]
  pub mod hosted {
    pub fn flush(file: &mut std::fs::File) { file.flush(); } //~ trait-not-in-scope => use std::io::Write;
  }
  `,
);
