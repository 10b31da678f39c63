// Programs with one mistake, and an edit outside any body that a rule might propose for it.
import type { Edit } from '../../src/diagnostics/finding.js';
import { editIn } from '../../src/diagnostics/edits.js';
import { SourceFile } from '../../src/syntax/source-file.js';
import { parseProgram } from '../support/program-text.js';
import { manifest } from '../support/scratch.js';

/** `unsure`: it may compile, but miscall cannot tell. */
type Verdict = 'compiles' | 'breaks' | 'unsure';

/** In `source`, `«old|new»` is the edit. */
function fixCase(title: string, verdict: Verdict, source: string) {
  const program = parseProgram(source);
  const edits: Edit[] = [];
  const files = Object.entries(program.files).map(([path, marked]) => {
    const unmarked = (text: string) => text.replace(/«(.*?)\|.*?»/gs, '$1');
    const file = new SourceFile(path, unmarked(marked));
    for (const { 1: old, 2: text, index } of marked.matchAll(/«(.*?)\|(.*?)»/gs)) {
      const start = unmarked(marked.slice(0, index)).length;
      edits.push(editIn(file, { start, end: start + old.length, text }));
    }
    return [path, file.text];
  });
  return { title, verdict, edits, program: { ...program, files: Object.fromEntries(files) as Record<string, string> } };
}

const PETS = `mod pets {
    pub struct Dog { pub age: u8 } pub struct Cat; struct Secret; pub(crate) struct Inner;
    pub struct Lent<'a>(&'a u8); pub struct Pair<T: Copy>(T, T);
  }`;
const pets = (title: string, verdict: Verdict, rest: string) => fixCase(title, verdict, `${PETS}\n${rest}`);

const withManifest = (edit: string) => `
pub fn f() -> u8 { near::one() }
//- Cargo.toml
${manifest('case', `[dependencies]\n«|${edit}»`)}
//- near/Cargo.toml
${manifest('near')}
//- near/src/lib.rs
pub fn one() -> u8 { 1 }
//- other/Cargo.toml
${manifest('other')}
//- other/src/lib.rs
pub fn one() -> bool { true }`;

export const FIX_CASES = [
  pets('a misspelt import', 'compiles', 'use pets::«Dgo|Dog»;'),
  pets('a missing import', 'compiles', '«|use pets::Dog;» fn f(dog: &Dog) -> u8 { dog.age }'),
  pets('an import that still names nothing', 'breaks', 'use pets::«Dgo|Doge»;'),
  pets('an import of something private', 'breaks', 'use pets::«Secert|Secret»;'),
  pets('an export of something less visible', 'breaks', 'pub use pets::«Iner|Inner»;'),
  pets('an import whose name is taken', 'breaks', 'struct Cat; use pets::«Cta|Cat»;'),
  pets('an import that its users do not fit', 'breaks', 'use pets::«Dgo|Cat» as Pet; fn f(pet: Pet) -> u8 { pet.age }'),
  pets('an import that does not parse', 'breaks', 'use pets::«Dgo|Dog Cat»;'),
  pets('an import of something unstable', 'breaks', 'use «pets::Step|std::iter::Step»;'),
  pets('an import from an unread crate', 'unsure', 'use «pets::Far|far::Far»;\n//- @registry/far\npub struct Far;'),

  pets('a type in a signature', 'compiles', 'fn f(dog: &pets::«Dgo|Dog») -> u8 { dog.age }'),
  pets('a type that the body does not fit', 'breaks', 'fn f(dog: &pets::«Dgo|Cat») -> u8 { dog.age }'),
  pets('a type that is moved twice', 'breaks', 'fn f(name: «Strng|String») { drop(name); drop(name); }'),
  pets('a type without a size', 'breaks', 'fn f(_: «Str|str») {}'),
  pets('a type with too many arguments', 'breaks', 'fn f(_: pets::«Dgo|Dog»<u8>) {}'),
  pets('a type whose bound does not hold', 'breaks', 'fn f(_: pets::«Piar|Pair»<String>) {}'),
  pets('a result that borrows from nothing', 'breaks', 'fn f() -> pets::«Lnet|Lent» { todo!() }'),
  pets('a field that borrows from nothing', 'breaks', 'struct Home { guest: pets::«Lnet|Lent» }'),
  pets('a field that suits its derive', 'compiles', '#[derive(Clone, PartialEq)] struct Tag { name: «Strng|String» }'),
  pets('a field that its derive cannot take', 'breaks', '#[derive(Clone)] struct Home { dog: pets::«Dgo|Dog» }'),
  pets(
    "a signature that must be its trait's",
    'breaks',
    'trait Feed { fn feed(_: pets::Dog); } impl Feed for u8 { fn feed(_: pets::«Cta|Cat») {} }',
  ),
  pets('a trait whose items the impl lacks', 'breaks', 'impl «Clnoe|Clone» for pets::Cat {}'),

  fixCase(
    'a parameter that its one caller passes',
    'compiles',
    'mod user; fn feed(«|_grams: u8») {}\n//- src/user.rs\npub fn f() { crate::feed(1); }',
  ),
  fixCase(
    'a parameter that a caller in another file does not pass',
    'breaks',
    'mod user; pub fn f() { feed(1); } fn feed(«|_grams: u8») {}\n//- src/user.rs\npub fn g() { crate::feed(); }',
  ),
  fixCase(
    'a parameter that a caller inside an unread macro may not pass',
    'breaks',
    `pub fn f() { feed(1); } fn feed(«|_grams: u8») {}
pub fn g() { let _ = far::run!(feed()); }
//- @registry/far
#[macro_export] macro_rules! run { ($call:expr) => { $call } }`,
  ),

  fixCase('a dependency that is added', 'compiles', withManifest('near = { path = "near" }')),
  fixCase('a dependency that does not fit', 'breaks', withManifest('near = { path = "other", package = "other" }')),
  fixCase('a dependency that is not there', 'unsure', withManifest('near = "1"')),
  fixCase('a manifest that does not parse', 'unsure', withManifest('near = { path = "near"')),
];
