import { expect, test } from 'vitest';
import { checkProgram } from '../support/programs.js';

function findingsWith(script: string, manifest = '', imports = 'use config::Limit;') {
  return checkProgram(`
  mod config { include!(concat!(env!("OUT_DIR"), "/config.rs")); }
  ${imports}
  pub struct Dog { pub age: u8 }
  pub fn f(dog: Dog) { dog.age(); }
  //- Cargo.toml
  [package]
  name = "app"
  version = "0.1.0"
  edition = "2021"
  ${manifest}
  //- build.rs
  fn main() { let out = std::env::var("OUT_DIR").unwrap() + "/config.rs"; ${script} }
  `).findings.length;
}

const WRITES_A_TYPE = 'std::fs::write(out, format!("pub type Limit = u{};", 8)).unwrap();';

test('a build script that can write no impl and no trait hides no method', () => {
  expect(findingsWith(WRITES_A_TYPE)).toBe(1);
});

test.each([
  ['writes an impl', 'std::fs::write(out, "impl crate::Dog { pub fn age(&self) {} }").unwrap();'],
  ['writes an import', 'std::fs::write(out, "pub use other::Limit;").unwrap();'],
  ['writes a macro call', 'std::fs::write(out, r#"getters!("age");"#).unwrap();'],
  ['writes an attribute', 'std::fs::write(out, "#[other::getters] struct Limit;").unwrap();'],
  ['copies a file', 'std::fs::copy("template.txt", out).unwrap();'],
  ['runs a program', 'std::process::Command::new("generate").arg(out).status().unwrap();'],
])('a build script that %s may hide one', (_name, script) => {
  expect(findingsWith(script)).toBe(0);
});

test('so may one with dependencies', () => {
  expect(findingsWith(WRITES_A_TYPE, '[build-dependencies]\n  generator = "1"')).toBe(0);
});

test('one that writes an import hides methods only where that import can be seen', () => {
  const script = 'std::fs::write(out, "pub use other::Limit;").unwrap();';
  expect(findingsWith(script, '', '')).toBe(1);
  expect(findingsWith(script, '', 'use config::*;')).toBe(0);
});
