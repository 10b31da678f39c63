import { expect, test } from 'vitest';
import { check, SITES_BEFORE_RELEASE } from '../../src/check/check.js';
import { ParseCache } from '../../src/syntax/parse-cache.js';
import { open, published } from '../cargo/support.js';
import { std } from '../support/programs.js';
import { manifest } from '../support/scratch.js';

const DICE = `
pub struct Die { pub sides: u8 }
pub fn die() -> Die { todo!() }
pub fn source() -> rand::Source { todo!() }`;
const RAND = `
pub struct Source { pub seed: u8 }
pub trait Roll { fn roll(&self) {} }
impl Roll for Source {}`;
const USER = `
use rand::Roll;
pub fn good() { dice::source().roll(); }
pub fn bad() { dice::die().sides(); }`;
const BULK = `pub fn bulk(pair: (u8, u8)) { ${'pair.0;'.repeat(SITES_BEFORE_RELEASE)} }`;

function checkWorkspace(patch: string) {
  const dependencies = '[dependencies]\ndice = "1"\nrand = "1"';
  const files = {
    'Cargo.toml': `[workspace]\nmembers = ["first", "second"]\n${patch}`,
    'first/Cargo.toml': manifest('first', dependencies),
    'first/src/lib.rs': USER + BULK,
    'second/Cargo.toml': manifest('second', dependencies),
    'second/src/lib.rs': USER,
    'fork/Cargo.toml': manifest('rand'),
    'fork/src/lib.rs': RAND,
  };
  const { projects } = open(
    files,
    published({ dice: '[dependencies]\nrand = "1"', rand: '' }, { dice: DICE, rand: RAND }),
  );
  const parses = new ParseCache();
  const parsed = () => [
    parses.file('first/src/lib.rs', files['first/src/lib.rs'], 2021),
    parses.file('src/lib.rs', DICE, 2021),
  ];
  const before = parsed();
  const requests = ['first/src/lib.rs', 'second/src/lib.rs'].map((path) => projects.requestFor(path));
  const { findings, stats } = check({ files: requests, std, harmlessMacros: [], parses });
  const [keptProject, keptDependency] = parsed().map((file, index) => file === before[index]);
  return { mistakes: findings.map(({ word }) => word), unsure: stats.unsure, keptProject, keptDependency };
}

test('a large package is let go once it is checked, and its dependencies are kept', () => {
  expect(checkWorkspace('')).toEqual({
    mistakes: ['sides', 'sides'],
    unsure: 0,
    keptProject: false,
    keptDependency: true,
  });
});

test('a dependency that names a crate of the project is let go with it, so that no type exists twice', () => {
  expect(checkWorkspace('[patch.crates-io]\nrand = { path = "fork" }')).toEqual({
    mistakes: ['sides', 'sides'],
    unsure: 0,
    keptProject: false,
    keptDependency: false,
  });
});
