import { program } from '../support/programs.js';

program(
  'a lint that the crate denies refuses the fix',
  `
  #![deny(deprecated, unused)]
  pub struct Meter { #[deprecated] pub old: u8, pub level: u8, pub spare: Option<u8> }
  impl Meter {
      pub fn limit() -> u8 { 9 }
      pub fn reset(&mut self) -> Result<(), ()> { Ok(()) }
  }
  pub fn old(meter: &Meter) -> u8 { meter.old() } //~ field-as-method nofix
  #[allow(deprecated)]
  pub fn allowed(meter: &Meter) -> u8 { meter.old() } //~ field-as-method => meter.old }
  pub fn statement(meter: &Meter) -> u8 {
      #[allow(deprecated)]
      let old = meter.old(); //~ field-as-method => meter.old;
      old
  }
  pub fn unused_result(meter: &mut Meter) { meter.rest(); } //~ unknown-method nofix
  pub fn used_result(meter: &mut Meter) { meter.rest().ok(); } //~ unknown-method ~> meter.reset().ok()
  pub fn unused_variable(meter: &Meter) -> u8 { meter.limit() } //~ associated-function nofix
  pub fn used_variable(meter: &Meter) -> u8 { meter.limit() - meter.level } //~ associated-function => Meter::limit()
  pub fn unused_mut(mut meter: Meter) -> u8 { meter.level() } //~ field-as-method nofix
  pub fn unused_unsafe(meter: &Meter) -> u8 { unsafe { meter.level() } } //~ field-as-method nofix
  pub fn only_warned(meter: &Meter) { for _ in meter.spare() {} } //~ field-as-method ~> meter.spare {}
  `,
);

program(
  'the level comes from the modules and functions around the place',
  `
  //- src/lib.rs
  pub struct Meter { pub level: u8, pub spare: Option<u8>, pub slots: [u8; 2] }
  #[deny(warnings)]
  pub mod strict;
  pub mod own;
  pub fn lax(meter: &Meter) -> u8 { meter.level() as u8 } //~ field-as-method => meter.level as u8
  pub fn by_default(meter: &Meter) -> u8 { meter.slots()[2] } //~ field-as-method nofix
  #[deny(trivial_numeric_casts)]
  pub fn outer() {
      fn inner(meter: &Meter) -> u8 { meter.level() as u8 } //~ field-as-method nofix
  }
  //- src/strict.rs
  pub fn walk(meter: &crate::Meter) { for _ in meter.spare() {} } //~ field-as-method nofix
  pub fn least(meter: &crate::Meter) -> bool { meter.level() >= 0 } //~ field-as-method nofix
  pub fn sound(meter: &crate::Meter) -> bool { meter.level() > 0 } //~ field-as-method => meter.level > 0
  //- src/own.rs
  #![cfg_attr(test, deny(clippy::unwrap_used))]
  pub fn open(meter: &crate::Meter) -> u8 { meter.spare.pow(2) } //~ wrapped-receiver nofix
  pub fn pass_on(meter: &crate::Meter) -> Option<u8> { Some(meter.spare.pow(2)) } //~ wrapped-receiver ~> meter.spare?.pow(2)
  `,
);

program(
  'the manifest denies lints too',
  `
  //- Cargo.toml
  [package]
  name = "case"
  version = "0.1.0"
  edition = "2021"
  [lints.rust]
  unsafe_op_in_unsafe_fn = "deny"
  //- src/lib.rs
  pub struct Link { pub next: usize }
  pub unsafe fn bare(link: *const Link) -> usize { link.next } //~ unknown-field nofix
  pub unsafe fn marked(link: *const Link) -> usize { unsafe { link.next } } //~ unknown-field ~> (*link).next
  `,
);

program(
  'a denied lint of which there is no model refuses every fix',
  `
  pub struct Meter { pub level: u8 }
  #[deny(rust_2024_compatibility)]
  pub fn level(meter: &Meter) -> u8 { meter.level() } //~ field-as-method nofix
  #[deny(missing_docs, unsafe_code)]
  fn unaffected(meter: &Meter) -> u8 { meter.level() } //~ field-as-method => meter.level }
  `,
);

program(
  'an import that some builds would not use gives way to a path, where that is denied',
  `
  //@ cfg extra
  #![deny(unused_imports)]
  mod loud { pub trait Loud { fn shout(&self) {} } impl Loud for u8 {} }
  pub fn run(_level: u8) {
      #[cfg(extra)]
      _level.shout(); //~ trait-not-in-scope => Loud::shout(&_level)
  }
  `,
);
