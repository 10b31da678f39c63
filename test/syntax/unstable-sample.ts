/** Each line is a file that nightly rustc parses, in edition 2024. */
export const UNSTABLE = String.raw`
gen fn a() -> u8 { yield 1; }
pub async gen fn a() -> u8 { yield 1; }
fn f() { let a = (gen {}, gen move {}, async gen {}, async gen move {}, async use {}, gen use {}); }
fn f() { let a = (static || 1, static move || 1, const || 1, const move || 1, use || 1, async use || 1); }
fn f() { static || 1; const || 1; use || 1; use |a| 1; }
fn f() { let a = (for<'a> || 1, for<T> |a: T| 1, for<const N: u8> || 1, for<#[a] 'a> || 1, for<T: A> || 1, for<T, U> || 1); }
fn f() { yield; a.yield; a.yield.b(); do yeet; do yeet 1; become f(); }
fn f() { try { 1 }; let a = try bikeshed Option<u8> { 1 }; try {} a; }
fn f() { a.match { _ => 1 }.b(); a.use.b(); }
fn f() { a.match { _ => 1 } b(); }
fn f() { for await a in b {} c; 'a: for await a in b {} }
fn f() { super let a = 1; }
fn f() { builtin # offset_of(A, b); let builtin # deref(a) = b; }
fn f(a: builtin # field_of(A, b)) {}
fn f() { let box a = b; let S { box a, box ref mut b } = b; let deref!(a) = b; }
fn f() { match a { Some(!), None => 1, Err(!) } match a { ! } match a { Some(!) if a, } }
fn f() { match a { Some(b if c) | [b if c] => 2, S { a: b if c } => 3, (a, b if c) => 4 } let (a if b) = c; }
fn f() { let mut ref a = b; let mut ref mut a = b; let S { mut ref a } = b; }
fn f(a: &pin mut A, b: &'a pin const B) { let c = (&pin mut a, &pin const b); }
fn f() { let &pin mut a = b; let &pin const a = b; let ref pin mut a = b; let S { ref pin const a } = b; }
impl A { fn f(&pin mut self) {} fn g(&'a pin const self) {} }
fn f(a: unsafe<'a> &'a u8, b: unsafe<> u8) {}
struct A { unsafe a: u8, pub unsafe b: u8 = 1 }
pub impl(crate) trait A {} impl(self) unsafe trait B {} impl(in a::b) const trait C {} impl(super) auto trait D {}
fn f() { A { .. }; A { a, .. }; }
trait A = B + C; trait D<T> = where T: E; const trait F = [const] G;
auto trait A {} unsafe auto trait B {} const trait C {} const unsafe trait D {} const auto trait E {}
impl const A for B {} const impl A for B {} const impl B {} impl<T: [const] A + ~const B + const C> const D for T {} const unsafe impl A for B {} unsafe impl const A for B {}
impl !A for B {} impl A for .. {} impl<T: !A> B for T {}
default impl<T> A for T { default fn a() {} default type B = u8; default const C: u8 = 1; pub default unsafe fn d() {} } default unsafe impl A for B {}
trait A { final fn a() {} }
macro a($b:expr) { $b } pub macro c { () => {} }
macro_rules! a { attr() () => {}; derive() () => {}; ($($a:tt)*) => { ${'$'}{count($a)} $$ } }
const A<T>: usize = 1 where T: B; const B: u8 = 1 where A: B; trait C { const A<T>: u8 where T: B; }
type const A: usize = 1; trait B { type const A: usize; }
const { assert!(true) } fn f() {}
fn f(a: A<const { 1 }>, b: [u8; const { 1 }], c: impl A<N = const { 1 }>) {}
fn f(a: A<{ 1 }, _, -1>, b: impl A<N = 1>) {}
reuse a::b; pub reuse a::b as c { self.0 } reuse <A as B>::c; reuse a::{b, c as d} { self.0 } impl A for B { reuse A::* { self.0 } }
reuse impl A for B { self.0 } reuse unsafe impl<T> A for B<T>;
fn f() { reuse a::b; reuse::a(); reuse(a); }
fn f<T: async Fn(), U: for<'a> async FnMut(&'a u8)>() where T::a(..): Send, U: A<b(..): Send>, #[cfg(a)] T: B {}
fn f<T>() where for<U> T: A<U>, for<U: B> U: C {}
unsafe extern "C" fn f(a: u8, mut b: ...) {} unsafe extern "C" fn g(_: ...) {}
fn f() { let a = #[a] 1 + #[b] 2; match a { 1.. | ..5 => 1, [1.., ..] => 2, _ if let A = b && c => 3 } }
fn f() { let a = || move(b.clone()); move(a); }
fn f(a: &mut A.{ b, c }) {}
fn f() contract_requires { a } contract_ensures { b } {}
extern "C" { type A; safe static B: u8; unsafe static C: u8; pub safe fn d(); }
unsafe mod a {} unsafe extern "C++" {}
fn f() -> impl A + use<'a, T, Self> {} type A = impl B; type C = fn(#[splat] u8);
struct A<const N: &'static str = "a", const B: [u8; N]>;
fn f() { auto trait A {} const trait B {} const impl A for B {} const unsafe impl A for B {} unsafe static A: u8 = 1; }
`
  .trim()
  .split('\n')
  .concat('#!/usr/bin/env cargo\n\n---- cargo\nname = "a\n---\n----\nfn main() {}');
