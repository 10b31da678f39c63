// Programs for src/big.rs, below `use crate::Dog;`.

function repeated(count: number, piece: (index: number) => string): string {
  return Array.from({ length: count }, (_, index) => piece(index)).join('');
}

function nested(open: string, core: string, close: string, depth: number): string {
  return open.repeat(depth) + core + close.repeat(depth);
}

const body = (text: string) => `pub fn big(dog: &Dog, n: u32) { ${text} }`;
const CALL = 'let _ = dog.age();';

/** Valid but for one `.age()`, which must be found however far in it lies. */
export const LARGE: Record<string, () => string> = {
  'a chain of 1,000 calls': () =>
    `impl Dog { fn me(&self) -> &Dog { self } }\n${body(`let _ = dog${'\n.me()'.repeat(1000)}.age();`)}`,
  'a chain of 1,000 calls of std': () =>
    body(`let _ = Some(dog)${'\n.map(|d| d).or(None)'.repeat(500)}.unwrap().age();`),
  'a chain of 1,000 fields and `?`': () =>
    `pub struct L { l: Box<L>, d: Dog }\nimpl L { fn n(&self) -> Option<&L> { None } }
fn f(l: &L) -> Option<u8> { Some(l${'.l.n()?'.repeat(1000)}.d.age()) }`,
  '2,000 `else if` arms': () =>
    body(`${repeated(2000, (i) => `if n.pow(2) == ${i} { dog.age.pow(1); }\nelse `)}{ ${CALL} }`),
  '2,000 `else if` arms that give the receiver': () =>
    body(`let d = ${repeated(2000, (i) => `if n == ${i} { dog }\nelse `)}{ dog }; let _ = d.age();`),
  '10,000 match arms': () => body(`match n { ${repeated(10_000, (i) => `${i} => {}\n`)} _ => { ${CALL} } }`),
  '5,000 alternatives in a pattern': () => body(`if let 0${repeated(5000, (i) => ` | ${i + 1}`)} = n { ${CALL} }`),
  'a sum of 5,000 terms': () => body(`let _: u8 = dog.age()${' + 1'.repeat(5000)};`),
  '5,000 conditions': () => body(`let _ = dog.age() > 1${' && n > 1'.repeat(5000)};`),
  '10,000 variables': () =>
    body(`let v0 = dog; ${repeated(10_000, (i) => `let v${i + 1} = v${i};\n`)} let _ = v10000.age();`),
  '5,000 numbers of no stated type': () =>
    body(`let v0 = 1; ${repeated(5000, (i) => `let v${i + 1} = v${i} + 1;\n`)} ${CALL}`),
  '3,000 assertions': () => body(`${repeated(3000, (i) => `assert_eq!(n.min(${i}), 1, "{n}");\n`)} ${CALL}`),
  'a table of 5 MB': () =>
    `pub static TABLE: &[(u32, &str)] = &[${repeated(250_000, (i) => `(0x${(0x10000 + i).toString(16)}, "name"),\n`)}];\n${body(CALL)}`,
  'a table of 5 MB in a function': () => body(`let t: &[u8] = &[${'0x1F,'.repeat(1_000_000)}]; ${CALL}`),
  'a table in `vec!`': () => body(`let t = vec![${'Some(1u8), '.repeat(50_000)}]; ${CALL}`),
  'a string of 5 MB': () => body(`let _ = "${'text '.repeat(1_000_000)}"; ${CALL}`),
  '100,000 lines of comment': () => `${'/// text\n'.repeat(100_000)}${body(CALL)}`,
  '5,000 methods': () => `impl Dog { ${repeated(5000, (i) => `fn m${i}(&self) { self.m0() }\n`)} }\n${body(CALL)}`,
  '2,000 impls of one trait': () =>
    `trait T { fn t(&self) {} }\n${repeated(2000, (i) => `struct S${i}; impl T for S${i} {} fn f${i}() { S${i}.t() }\n`)}${body(CALL)}`,
  '5,000 variants': () =>
    `#[derive(Clone, Debug)] pub enum E { ${repeated(5000, (i) => `V${i}(u8),`)} }\n${body(`E::V9(1).clone(); ${CALL}`)}`,
  'blocks 450 deep': () => body(nested('{', CALL, '}', 450)),
  'parentheses 450 deep': () => body(`let _ = ${nested('(', 'dog', ')', 450)}.age();`),
  'calls 450 deep': () => body(`let _ = ${nested('std::convert::identity(', 'dog.age()', ')', 450)};`),
  '`if` and `match` 450 deep': () => body(nested('if n > 0 { match n { _ => { ', CALL, '} } }', 150)),
  'closures 50 deep': () => body(nested('Some(1).map(|_| { ', CALL, '});', 50)),
  'modules 450 deep': () => nested('mod m { use crate::Dog; ', body(CALL), '}', 450),
  'a type 20 deep': () => `pub fn big(dog: ${nested('Box<', 'Dog', '>', 20)}) { ${CALL} }`,
};

/** They must end, and without a finding of their own. */
export const ENDLESS: Record<string, string> = {
  'a module that includes itself': '#[path = "big.rs"] mod again; fn f() { again::again::g().h(); }',
  'a module that includes its parent': '#[path = "lib.rs"] mod up;',
  'a file that includes itself': 'include!("big.rs");',
  aliases: 'type A = B; type B = Vec<A>; type C = C; fn f(a: A, c: C) { a.len(); c.x(); }',
  imports: 'use self::a as b; use self::b as a; fn f(x: a) { x.y(); b::z(); }',
  globs: 'mod a { pub use super::b::*; } mod b { pub use super::a::*; pub fn f(x: X) { x.y(); } }',
  derefs: `struct A; struct B;
impl std::ops::Deref for A { type Target = B; fn deref(&self) -> &B { &B } }
impl std::ops::Deref for B { type Target = A; fn deref(&self) -> &A { &A } }
fn f(a: A) { a.x(); a.y; }`,
  'a deref that grows': `struct A<T>(T);
impl<T> std::ops::Deref for A<T> { type Target = A<(T, T)>; fn deref(&self) -> &A<(T, T)> { loop {} } }
fn f(a: A<u8>) { a.x(); }`,
  supertraits: 'trait A: B {} trait B: A { fn b(&self); } fn f(a: impl A, d: &dyn A) { a.b(); d.b(); }',
  'a supertrait that grows': 'trait A<T>: A<Vec<T>> { fn a(&self); } fn f(a: impl A<u8>) { a.a(); }',
  'associated types': 'trait T { type A; } impl T for u8 { type A = <u8 as T>::A; } fn f(a: <u8 as T>::A) { a.x(); }',
  'bounds that grow':
    'trait T { fn t(&self) {} } struct W<X>(X); impl<X> T for W<X> where W<W<X>>: T, W<(X, X)>: T {} fn f(w: W<u8>) { w.t(); }',
  'a type that holds itself': 'struct S(S); fn g(_: impl Send) {} fn f(s: S) { g(s.0.0.0); }',
  'a variable that holds itself': 'fn f() { let mut v = Vec::new(); v.push(v); v.len(); }',
  'types that double': `fn f() { let a = 1u8; ${'let a = (a, a);'.repeat(60)} a.clone(); a.0.0; }`,
  'aliases that double': `type T0 = u8; ${repeated(60, (i) => `type T${i + 1} = (T${i}, T${i});`)} fn f(t: T60) { t.clone(); }`,
  constants: 'const A: usize = B; const B: usize = A; fn f(a: [u8; A]) { a.len(); }',
  defaults: 'struct S<T = S>(T); fn f(s: S) { s.0; }',
  'opaque types': 'fn a() -> impl Clone { b() } fn b() -> impl Clone { a().clone() }',
  'a macro in an expression': 'macro_rules! m { () => { m!() } } fn f() { m!().x(); }',
  'a macro that doubles its calls': 'macro_rules! m { () => { m!(); m!(); } } fn f() { m!(); }',
  'a macro that doubles its items': 'macro_rules! m { () => { m!(); m!(); } } m!();',
  'a macro that doubles its arguments': 'macro_rules! m { ($($t:tt)*) => { m!($($t)* $($t)*) } } fn f() { m!(a); }',
  'a macro that doubles an expression': 'macro_rules! m { ($e:expr) => { m!(($e, $e)) } } fn f() { m!(1); }',
  'a macro in a type': 'macro_rules! m { () => { (m!(), m!()) } } fn f(x: m!()) { x.0; }',
  'a macro that nests modules': 'macro_rules! m { () => { mod a { m!(); } mod b { m!(); } } } m!();',
  'a macro that nests functions': 'macro_rules! m { () => { fn a() { m!(); } fn b() { m!(); } } } m!();',
  'many conditions': `${repeated(40, (i) => `#[cfg(any(all(a${i}, b${i}), not(c${i})))] mod m { `)} fn f() { "".len(); } ${'}'.repeat(40)}`,
};

const DEEP = 100_000;

/** Beyond the limits: the file must be listed as skipped. */
export const TOO_DEEP: Record<string, () => string> = {
  parentheses: () => body(`${nested('(', '1', ')', DEEP)};`),
  blocks: () => body(nested('{', '', '}', DEEP)),
  'unclosed brackets': () => body('['.repeat(DEEP)),
  modules: () => nested('mod m {', '', '}', DEEP),
  'macro calls': () => body(`${nested('vec![', '', ']', DEEP)};`),
  references: () => body(`let _ = ${'& '.repeat(DEEP)}dog.age;`),
  closures: () => body(`let _ = ${'|| '.repeat(DEEP)}dog.age;`),
  'generic arguments': () => `pub fn big(v: ${nested('Vec<', 'u8', '>', DEEP)}) {}`,
};
