import { expect, test } from 'vitest';
import { fingerprintOf } from '../../src/review/marker.js';
import { checkProgram } from '../support/programs.js';

test('a mistake has the fingerprint that version 1.0.0 wrote into its comments', () => {
  const { findings } = checkProgram(`
  pub struct Dog { pub age: u8, pub r#type: u8 }
  impl Dog { pub fn years(&self) -> u8 { self . age() } }
  pub trait Pet { fn kind(dog: &Dog) -> u8 { (&*dog).r#type() } }
  mod tests { fn make() { super::Dog::nwe(); } }
  pub fn show(out: &mut String) { write!(out, "a"); }
  pub const AGE: u8 = Dog { age: 1, r#type: 2 }.aeg;
  `);
  expect(findings.map(fingerprintOf)).toEqual([
    '0736b61708.32a047e0fd',
    '7a450a59f5.87cb05dd2b',
    '343ca94672.6202521a5c',
    'f0f358083e.8f06acb022',
    'ce10e0221b.b4512c5e42',
  ]);
});
