import { expect, test } from 'vitest';
import { checkProgram } from '../../support/programs.js';
import { manifest as manifestOf } from '../../support/scratch.js';

function findingsWith(script: string, manifest = '', imports = 'use config::Limit;') {
  return checkProgram(`
  mod config { include!(concat!(env!("OUT_DIR"), "/config.rs")); }
  ${imports}
  pub struct Dog { pub age: u8 }
  pub fn f(dog: Dog) { dog.age(); }
  //- Cargo.toml
  ${manifestOf('app', manifest)}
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

test('one that writes an impl and macros in expressions declares no trait', () => {
  const script = 'std::fs::write(out, "pub struct Limit; impl Limit { const ID: Id = id!({}); }").unwrap();';
  expect(findingsWith(script, '', 'use config::*;')).toBe(1);
});

test('a build script may hide one if it has dependencies', () => {
  expect(findingsWith(WRITES_A_TYPE, '[build-dependencies]\n  generator = "1"')).toBe(0);
});

test('one that writes an import hides methods only where that import can be seen', () => {
  const script = 'std::fs::write(out, "pub use other::Limit;").unwrap();';
  expect(findingsWith(script, '', '')).toBe(1);
  expect(findingsWith(script, '', 'use config::*;')).toBe(0);
});

/** The types whose called field is reported. */
function reportedWith(script, { manifest = '', files = '' } = {}) {
  const { findings } = checkProgram(`
  mod generated { include!(concat!(env!("OUT_DIR"), "/generated.rs")); }
  pub struct Dog { pub dog: u8 }
  pub struct Cat { pub cat: u8 }
  pub fn f(pet: Dog) { pet.dog(); }
  pub fn g(pet: Cat) { pet.cat(); }
  //- Cargo.toml
  ${manifestOf('pet-shop', manifest)}
  //- build.rs
  ${script}
  ${files}
  `);
  return findings.map(({ message }) => /Dog|Cat/.exec(message)[0]);
}

const writing = (code) => `fn main() { std::fs::write(out(), ${code}).unwrap(); }`;
const dependingOn = (line) => ({ manifest: `[build-dependencies]\n  ${line}` });
const file = (path, text) => ({ files: `//- ${path}\n  ${text}` });
const DOG_IMPL = 'impl crate::Dog { pub fn dog(&self) {} }';

test.each([
  ['a string', writing(`"${DOG_IMPL}"`)],
  ['a format string', writing('format!("impl<T: Into<u8>> From<T> for Dog {{ {} }}", body())')],
  ['a string beside a macro of its own', writing(`render("${DOG_IMPL}", json!({ "a": 1 }))`)],
  ['a macro call', writing('"getters!(Dog);"')],
  ['a module', 'mod writer; fn main() {}', file('writer.rs', writing(`"${DOG_IMPL}"`))],
  ['a module at a path', '#[path = "a/b.rs"] mod writer; fn main() {}', file('a/b.rs', writing(`"${DOG_IMPL}"`))],
  ['a template', writing('read_to_string("codegen/pets.rs.in")'), file('codegen/pets.rs.in', DOG_IMPL)],
  ['a folder of templates', writing('read(format!("{root}/codegen/{}.txt", name()))'), file('codegen/a.txt', DOG_IMPL)],
  ['an argument to a dependency', 'fn main() { getters::write("Dog"); }', dependingOn('getters = "1"')],
])('generated code reaches only the type that is named in %s', (_name, script, options) => {
  expect(reportedWith(script, options)).toEqual(['Cat']);
});

test('a general-purpose generator that is told of no type reaches none', () => {
  const script = 'fn main() { prost_build::compile_protos(&["proto/pets.proto"], &["proto"]).unwrap(); }';
  const options = { ...dependingOn('prost-build = "0.14"'), ...file('proto/pets.proto', 'message Dog {}') };
  expect(reportedWith(script, options)).toEqual(['Dog', 'Cat']);
});

test.each([
  ['fills in the type', writing('format!("impl {} {{}}", name())')],
  ['fills in the type after its parameters', writing('format!("impl<T: Into<u8> + Copy> {name}<T> {{}}")')],
  ['fills in the type after a trait', writing('format!("impl Deref for {name} {{}}")')],
  ['fills in part of the type', writing('format!("impl D{} {{}}", rest())')],
  ['joins the header from pieces', writing('["impl ", name(), " {}"].concat()')],
  ['replaces a word', writing('"impl PET {}".replace("PET", name())')],
  ['quotes a variable', writing('quote! { impl #name {} }')],
  ['fills in the argument of a macro', writing('format!("getters!({});", name())')],
  ['quotes the argument of a macro', writing('quote! { getters!(#name); }'), dependingOn('quote = "1"')],
  ['fills in a template', writing('render(read("a.tera"))'), file('a.tera', 'impl {{ name }} {}')],
  ['reads a file that it does not name', writing('read(path())')],
  ['reads outside its folder', writing('read(root().parent().join("a.txt"))'), file('a.txt', '')],
  ['reads the sources', writing('getters(read_dir("src"))')],
  ['has a module that is missing', 'mod writer; fn main() {}'],
  ['runs a generator', writing('Command::new("python").output()')],
  ['has a generator in its repository', 'fn main() {}', dependingOn('writer = { path = "writer" }')],
  ['has a generator of its family', 'fn main() {}', dependingOn('pet-tables = "1"')],
  ['has an unknown generator', 'fn main() {}', dependingOn('animal-codegen = "1"')],
])('a build script that %s may reach any type', (_name, script, options) => {
  expect(reportedWith(script, options)).toEqual([]);
});
