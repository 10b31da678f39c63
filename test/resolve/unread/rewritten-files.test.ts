import { expect, test } from 'vitest';
import { checkProgram } from '../../support/programs.js';

/** The committed copy of `shades` lacks the variant that the crate uses. */
function checkWith(script: string) {
  const { findings, skipped } = checkProgram(`
  pub mod made { pub mod shades; }
  pub struct Dog { pub age: u8 }
  pub fn f(dog: Dog) { made::shades::Shade::Teal; dog.age(); }
  //- src/made/shades.rs
  pub enum Shade { Red }
  //- build.rs
  fn main() { ${script} }
  `);
  return { reported: findings.map(({ word }) => word), skipped: skipped.map(({ file }) => file) };
}

test.each([
  ['by its path', 'fs::write("src/made/shades.rs", code());'],
  ['through a variable', 'let path = "./src/made/shades.rs"; File::create(path);'],
  ['below the root', 'fs::write(format!("{root}/src/made/shades.rs"), code());'],
  ['by its folder and its name', 'fs::write(Path::new("src").join("made").join("shades.rs"), code());'],
  ['by a computed name', 'fs::write(format!("src/made/{}.rs", name()), code());'],
  ['by its folder', 'configure().out_dir("src/made").compile(&["schema/all.proto"]);'],
  ['after its schema', 'configure().out_dir("src").compile(&["schema/shades.proto"]);'],
  ['with a program', 'Command::new("python").args(["make.py", "src/made/shades.rs"]).status();'],
  ['after reading it', 'if read("src/made/shades.rs") != code() { fs::write("src/made/shades.rs", code()); }'],
])('a module that the build script writes %s is not trusted', (_name, script) => {
  expect(checkWith(script)).toEqual({ reported: ['age'], skipped: ['src/made/shades.rs'] });
});

test.each([
  ['only reads it', 'fs::write(out(), fs::read_to_string("src/made/shades.rs"));'],
  ['only watches it', 'println!("cargo:rerun-if-changed=src/made/shades.rs"); fs::write(out(), code());'],
  ['writes a namesake elsewhere', 'fs::write(out().join("shades.rs"), code());'],
  ['tries the compiler on it', 'Command::new(compiler).arg("src/made/shades.rs").spawn().stdin.write(b"");'],
  ['writes nothing', 'let path = "src/made/shades.rs"; check(path);'],
  ['says so in a comment', '/* fs::write("src/made/shades.rs", code()); */'],
])('a module is trusted if the build script %s', (_name, script) => {
  expect(checkWith(script)).toEqual({ reported: ['Teal', 'age'], skipped: [] });
});
