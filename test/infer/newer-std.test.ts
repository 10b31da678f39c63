import { expect, test } from 'vitest';
import { checkProgram, program } from '../support/programs.js';

program(
  'a name that std may have gained is not reported without a cause',
  `
  use std::{collections::HashMap, io::Read, sync::Arc};
  pub struct Dog;
  pub struct Pack;
  impl Iterator for Pack { type Item = Dog; fn next(&mut self) -> Option<Dog> { None } }
  pub fn f(text: &str) { text.shout(); } //~ E0599
  pub fn g() { HashMap::<u8, u8>::summon(); } //~ E0599
  pub fn h() { f32::PRETTIEST; } //~ E0599
  pub fn i(pack: Pack) { pack.interleave_twice(); } //~ E0599
  pub fn j(input: impl Read) { input.slurp_everything(); } //~ E0599
  pub fn k(dogs: Arc<Vec<Dog>>) { dogs.shuffle_twice(); } //~ E0599
  pub fn m(count: u8) { count.gcd(2); count.swapped(); } //~ E0599 //~ E0599
  pub fn l() { f32::SIGN_MASK; } //~ E0624
  `,
);

program(
  'with a cause it is',
  `
  pub struct Dog;
  pub fn f(text: &str) { text.is_emtpy(); } //~ unknown-method
  pub fn g(text: &str) { text.toUpperCase(); } //~ unknown-method
  pub fn h(text: Option<String>) { text.trim(); } //~ wrapped-receiver
  pub fn i(mut file: std::fs::File) { file.flush(); } //~ trait-not-in-scope
  pub fn j(count: u8) { count.unwrap(); } //~ unknown-method
  pub fn k(dogs: Vec<Dog>) { dogs.to_string(); } //~ unknown-method
  pub fn n(count: u8) { count.moonwalk(); } //~ unknown-method
  pub fn l(dog: std::sync::Arc<Dog>) { dog.shout(); } //~ unknown-method
  pub fn o(count: std::sync::atomic::AtomicU8) { count.into_iner(); } //~ unknown-method
  pub fn m(range: std::ops::Range<u8>) { range.start(); } //~ field-as-method
  `,
);

program(
  'with a feature on, even a near name may be that of another nightly',
  `
  //@ nightly
  #![feature(map_try_insert)]
  pub struct Dog { pub age: u8 }
  pub fn f(text: &str) { text.is_emtpy(); } //~ E0599
  pub fn g(mut map: std::collections::HashMap<u8, u8>) { map.try_insert(1, 1).unwrap_err().valeu; } //~ E0609
  pub fn h(dog: Box<Dog>) { dog.age(); } //~ field-as-method
  `,
);

program(
  'code that also compiles without the feature is judged as on stable',
  `
  #![cfg_attr(nightly, feature(map_try_insert))]
  pub fn f(text: &str) { text.is_emtpy(); } //~ unknown-method
  #[cfg(nightly)] pub fn g(text: &str) { text.is_emtpy(); }
  `,
);

test.each([
  ['1.80', ['shout', 'is_emtpy']],
  ['1.999.0', ['is_emtpy']],
  ['stable', ['is_emtpy']],
  ['nightly', ['is_emtpy']],
])('only a pin that the index covers casts no doubt: %s', (channel, reported) => {
  const { findings } = checkProgram(`
  pub fn f(text: &str) { text.shout(); text.is_emtpy(); }
  //- rust-toolchain.toml
  [toolchain]
  channel = "${channel}"
  `);
  expect(findings.map(({ word }) => word)).toEqual(reported);
});
