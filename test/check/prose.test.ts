// Comments, and the strings of ordinary code, are prose: no rewording of them may change a finding.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseProgram } from '../support/program-text.js';
import { checkProgram } from '../support/programs.js';
import { manifest } from '../support/scratch.js';

/** `TEXT` stands for a string's contents, and `¶` for a place between tokens. Each item rests on some search of text. */
const PROGRAM = `
¶mod config { include!¶(concat!¶(env!¶("OUT_DIR"), ¶"/config.rs"¶)); }¶
mod maths { pub trait GCD { fn gcd(self) -> u8; } impl GCD for u8 { fn gcd(self) -> u8 { ¶0 } } }¶
use maths::GCD;¶
pub struct Dog { ¶pub age: u8, pub size: [u8; ¶{ 1 }] }¶
pub struct Cat { pub lives: u8 }¶
macro_rules! train { ¶() => { ¶impl Cat { pub fn sit(&self) {} } } }¶
pub fn hidden() { ¶train!¶(); let _ = "TEXT"; }¶
pub fn logged(dog: &Dog) { ¶let _ = ("TEXT", r#"TEXT"#); unread::log!¶(dog, "TEXT"); }¶
pub fn sound(cat: &Cat, byte: u8) { ¶cat.sit(); byte.gcd(); }¶
pub fn mistaken(dog: &Dog, cat: &Cat) { ¶let _ = "TEXT"; dog.age(); cat.lives(); }¶
pub mod sure { ¶use unread::LIMIT_MAX; pub fn f(dog: &crate::Dog) { let _ = (¶LIMIT_MAX, "TEXT"); dog.size(); } }¶
pub mod unsure { ¶use unread::{walks, EXT}; pub fn f(dog: &crate::Dog) { ¶let _ = "TEXT"; dog.fly(); } }¶
//- build.rs
¶fn main() { ¶let quote = '"'; std::fs::write(¶out(), ¶"pub const LIMIT: u8 = 1;"); }¶
//- Cargo.toml
${manifest('kennel', '[dependencies]\nunread = "1"')}`;

const PHRASES = [
  ...['GCD.', 'GCD(1)', 'EXT.', 'EXT!', '#[walks]', 'walks(dog)', '(LIMIT_MAX', 'Dog', 'Cat', 'age', 'OUT_DIR'],
  ...['impl Dog {', 'impl {} {{', '= { impl Cat', 'mod lost;', 'trait', 'use other::*;', 'include!(', 'getters!(Dog);'],
  ...['Command::new(python)', 'read(path).parent()', 'src/lib.rs', 'macro_rules! train', "it's", '}', ';', '//'],
];
const prose = fc.array(fc.constantFrom(...PHRASES), { minLength: 1, maxLength: 4 }).map((words) => words.join(' '));
const comment = fc.oneof(
  fc.constant(''),
  prose.map((text) => `/* ${text} " */`),
  prose.map((text) => `/* /* nested */ ${text} */`),
  prose.map((text) => ` // ${text} "OUT_DIR\n`),
);

function findingsWith(comments: readonly string[], strings: readonly string[]) {
  const parsed = parseProgram(PROGRAM);
  let count = 0;
  const reword = (text: string) =>
    text.replace(/¶|TEXT/g, (hole) => {
      const choices = hole === '¶' ? comments : strings;
      return choices[count++ % choices.length];
    });
  const files = Object.fromEntries(Object.entries(parsed.files).map(([path, text]) => [path, reword(text)]));
  return checkProgram({ ...parsed, files }, false).findings.map(({ rule, word, fix }) => [rule, word, fix !== null]);
}

test('rewording comments and strings changes no finding', () => {
  const plain = findingsWith([''], ['']);
  expect(plain.map(([, word]) => word)).toEqual(['age', 'lives', 'size']);
  const several = <Value>(each: fc.Arbitrary<Value>) => fc.array(each, { minLength: 7, maxLength: 13 });
  fc.assert(
    fc.property(several(comment), several(prose), (comments, strings) => {
      expect(findingsWith(comments, strings)).toEqual(plain);
    }),
    { seed: 12, numRuns: 150 },
  );
});
