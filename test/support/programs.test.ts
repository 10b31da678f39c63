import { expect, it } from 'vitest';
import { mismatches, program } from './programs.js';

program(
  'a program spans files, crates and unread dependencies',
  `
  //- Cargo.toml
  [package]
  name = "case"
  version = "0.1.0"
  edition = "2021"
  [dependencies]
  near = { path = "near" }
  far = "1"
  //- near/Cargo.toml
  [package]
  name = "near"
  version = "0.1.0"
  //- near/src/lib.rs
  pub struct Near;
  //- @registry/far
  pub struct Far;
  //- src/lib.rs
  pub fn both(near: near::Near, far: far::Far) {
      near.absent(); //~ unknown-method nofix
      far.absent(); //~ E0599
  }
  `,
);

it('fails on a finding without a mark, and on a mark without a finding', () => {
  expect(mismatches('struct X; fn f(x: X) { x.absent(); }')).toEqual([
    expect.stringContaining('unexpected unknown-method'),
  ]);
  expect(mismatches('fn f() {} //~ unknown-method')).toEqual([expect.stringContaining('missed unknown-method')]);
  expect(mismatches('struct X; fn f(x: X) { x.absent(); } //~ unknown-method => x')).toEqual([
    expect.stringContaining('offers no fix'),
  ]);
});

it('fails on a type error or an absent name that inference records on an unmarked line', () => {
  expect(mismatches('fn f() -> u8 { true }')).toEqual(['src/lib.rs:1: false type error: expected u8, found bool']);
  expect(mismatches('fn f() { g(); }')).toEqual(['src/lib.rs:1: false unresolved-name']);
});

it('refuses a mark or a setting that it cannot read', () => {
  expect(() => mismatches('fn f() {} //~ no-such-rule')).toThrow('cannot read the mark');
  expect(() => mismatches('//@ editon 2018')).toThrow('unknown setting');
});
