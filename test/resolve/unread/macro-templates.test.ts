import { expect, test } from 'vitest';
import { checkProgram } from '../../support/programs.js';
import { manifest } from '../../support/scratch.js';

function reportedWith(dependency: string, name: string, macroSource = '') {
  const { findings } = checkProgram(`
  pub struct Dog { pub dog: u8 }
  pub struct Cat { pub cat: u8 }
  pub mod made { use crate::*; ${name}::tricks! { sit } }
  pub fn f(dog: Dog, cat: Cat) { dog.dog(); cat.cat(); }
  //- Cargo.toml
  ${manifest('pet-shop', `[dependencies]\n  ${dependency}`)}
  //- tricks/Cargo.toml
  ${manifest('tricks', '[lib]\n  proc-macro = true')}
  //- tricks/src/lib.rs
  struct Cat; impl Cat {}
  #[proc_macro] pub fn tricks(input: TokenStream) -> TokenStream { ${macroSource} }
  `);
  return findings.map(({ word }) => word);
}

test.each([
  ['a template', 'quote! { #prelude impl<T> Dog { #methods } }'],
  ['a string', 'format!("impl Dog {{ {methods} }}").parse()'],
])('a procedural macro reaches the types that it gives an impl in %s', (_name, source) => {
  expect(reportedWith('tricks = { path = "tricks" }', 'tricks', source)).toEqual(['cat']);
});

test('one that was not read reaches every type only if it is of the family of the package', () => {
  expect(reportedWith('pet-macros = "1"', 'pet_macros')).toEqual([]);
  expect(reportedWith('other-macros = "1"', 'other_macros')).toEqual(['dog', 'cat']);
});
