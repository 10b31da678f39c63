import { program } from '../support/programs.js';

program(
  'a fix to a file of two targets suits both',
  `
  //- Cargo.toml
  [package]
  name = "case"
  version = "0.1.0"
  edition = "2021"
  [[bin]]
  name = "case"
  path = "src/main.rs"
  [[bin]]
  name = "preview"
  path = "src/preview.rs"
  //- src/main.rs
  mod tools { pub trait Twice { fn twice(&self) -> u8 { 2 } } impl Twice for u8 {} }
  struct Gauge { level: u8, limit: u8 }
  mod view;
  fn main() {}
  //- src/preview.rs
  struct Gauge { level: u8 }
  impl Gauge { fn limit(&self) -> u8 { 9 } }
  mod aids { pub trait Twice { fn twice(&self) -> u8 { 2 } } impl Twice for u8 {} }
  mod view;
  fn main() {}
  //- src/view.rs
  fn level(gauge: &crate::Gauge) -> u8 { gauge.level() } //~ field-as-method => gauge.level }
  fn limit(gauge: &crate::Gauge) -> u8 { gauge.limit() } //~ field-as-method nofix says: compiled in several modules
  fn twice() -> u8 { 1u8.twice() } //~ trait-not-in-scope nofix
  `,
);

program(
  'and so does a fix to a file that one crate has twice',
  `
  //- src/lib.rs
  pub mod narrow { pub struct Gauge { pub level: u8, pub limit: u8 } include!("view.rs"); }
  pub mod wide;
  //- src/wide.rs
  pub struct Gauge { pub level: u8 }
  impl Gauge { pub fn limit(&self) -> u8 { 9 } }
  include!("view.rs");
  //- src/view.rs
  pub fn level(gauge: &Gauge) -> u8 { gauge.level() } //~ field-as-method => gauge.level }
  pub fn limit(gauge: &Gauge) -> u8 { gauge.limit() } //~ field-as-method nofix
  `,
);
