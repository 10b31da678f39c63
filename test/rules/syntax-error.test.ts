import { describe } from 'vitest';
import { program } from '../support/programs.js';

/** Written so, this file has no line that git would take for a marker. */
const [OURS, SPLIT, THEIRS] = ['<'.repeat(7) + ' HEAD', '='.repeat(7), '>'.repeat(7) + ' topic'];

describe('a merge conflict', () => {
  program(
    'is one finding, which names the others',
    `
    ${OURS} //~ syntax-error nofix says: there are more at line 7
    pub const A: u8 = 1;
    ${SPLIT}
    pub const A: u8 = 2;
    ${THEIRS}
    pub struct B {
    ${OURS}
        a: u8,
    ${SPLIT}
    ${THEIRS}
    }
    `,
  );

  program(
    'among arms is where rustc trips over it',
    `
    pub fn f(a: u8) -> u8 {
        match a {
    ${OURS}
            0 => 1, //~ syntax-error says: conflict at line 3
    ${SPLIT}
            0 => 2,
    ${THEIRS}
            _ => 3,
        }
    }
    `,
  );

  program(
    'whose sides open a block each is at the end of the file',
    `
    pub fn f(a: bool) {
    ${OURS}
        if a {
    ${SPLIT}
        if !a {
    ${THEIRS}
        }
    } //~ syntax-error says: conflict at line 2`,
  );

  program(
    'that was half resolved is found by its last marker',
    `
    pub fn f() {
        let _a = 1;
    ${THEIRS} //~ syntax-error says: conflict
    }
    `,
  );

  program(
    'is no error in a string, a comment or the arguments of a macro',
    `
    macro_rules! ignore { ($($any:tt)*) => {}; }
    pub const TEXT: &str = "
    ${OURS}
    ";
    /*
    ${OURS}
    */
    ignore! {
    ${OURS}
    ${SPLIT}
    ${THEIRS}
    }
    `,
  );
});

describe('a delimiter or a literal', () => {
  program(
    'a parenthesis that a brace closes',
    `
    pub fn f(a: u8) -> u8 {
        let b = (a + 1;
        b
    } //~ syntax-error nofix says: the one on line 2 seems to lack its )
    `,
  );

  program(
    'a brace that is never closed is told by its indentation',
    `
    pub fn f(a: bool) {
        if a {
            return;
    }
    pub fn g() {} //~ syntax-error says: the one on line 2 seems to lack its }`,
  );

  program(
    'a parenthesis that was never opened',
    `
    pub fn f(a: u8) -> u8 {
        a + 1)
    } //~ syntax-error says: the one on line 2 seems to lack its opener
    `,
  );

  program(
    'a lost quote leaves the last string open',
    `
    pub const A: &str = "one;
    pub const B: &str = "1 + 1"; //~ syntax-error says: missing on line 1
    `,
  );

  program(
    'a lost quote that turns text into the start of a raw string',
    `
    pub const A: &str = "one;
    pub const B: &str = "write r#{name}"; //~ syntax-error says: missing on line 1
    `,
  );

  program('a raw string', 'pub const A: &str = r#"a"; //~ syntax-error says: string is not closed');
  program('a character', "pub const A: char = '(; //~ syntax-error says: character literal is not closed");
  program('a comment', 'pub fn f() {} /* /* */ //~ syntax-error says: block comment is not closed');

  program(
    'in code that no `cfg` turns on',
    `
    #[cfg(any())]
    fn f() { [ } //~ syntax-error
    `,
  );
});

describe('a missing semicolon', () => {
  program(
    'after statements, in a body with no member access',
    `
    pub fn f(a: u8) -> u8 {
        let mut b = a //~ syntax-error => let mut b = a;
        b += 1 //~ syntax-error => b += 1;
        if a > 0 {}
        b
    }
    pub fn g() {
        let _a = 1 //~ syntax-error => let _a = 1;
    }
    `,
  );

  program(
    'after items',
    `
    use std::fmt::Debug //~ syntax-error => Debug;
    pub const A: u8 = 1 //~ syntax-error => = 1;
    pub trait B: Debug {
        fn c(&self) -> u8 //~ syntax-error => -> u8;
        fn d(&self);
    }
    `,
  );

  program(
    'before a doc comment is at that comment',
    `
    pub type A = u8
    /// B. //~ syntax-error => u8;
    pub struct B;
    `,
  );

  program(
    "after a macro's rules is at their start",
    `
    macro_rules! one ( //~ syntax-error => );
        () => { 1 }
    )
    `,
  );

  program(
    'in a constant, a closure and a nested item',
    `
    pub const A: u8 = {
        let a = 1 //~ syntax-error => let a = 1;
        a
    };
    pub fn f() -> impl Fn() -> u8 {
        fn g() -> u8 {
            let b = 2 //~ syntax-error => let b = 2;
            b
        }
        || {
            let c = g() //~ syntax-error => let c = g();
            c
        }
    }
    `,
  );

  program(
    'gets no fix where it would throw a value away',
    `
    pub fn f(a: u8) -> bool {
        a > 1 //~ syntax-error nofix
        a < 9
    }
    pub fn g() -> Option<u8> {
        Some(1) //~ syntax-error nofix
        Some(2)
    }
    `,
  );

  program(
    'gets no fix where the next line goes on from this one',
    `
    pub fn f(a: u8) -> u8 {
        let b = a //~ syntax-error nofix
            1;
        b
    }
    `,
  );
});

describe('a missing comma', () => {
  program(
    'between fields',
    `
    pub struct A {
        pub b: u8 //~ syntax-error => b: u8,
        pub c: u8,
    }
    `,
  );

  program(
    'between variants',
    `
    pub enum A {
        B
        C, //~ syntax-error => B, C
    }
    `,
  );

  program(
    'between arms',
    `
    pub fn f(a: u8) -> u8 {
        match a {
            0 => 1 //~ syntax-error => 1,
            _ => 2,
        }
    }
    `,
  );

  program(
    'in a `where` clause',
    `
    pub fn f<A, B>(_: A, _: B)
    where
        A: Copy
        B: Copy, //~ syntax-error => A: Copy,
    {
    }
    `,
  );

  program('on one line is a guess', 'pub fn f(a: u8) -> u8 { u8::min(a 1) } //~ syntax-error ~> (a, 1)');
  program('may be the `;` of an array', 'pub const A: [u8; 2] = [0 2]; //~ syntax-error nofix');
});

describe('what is not reported', () => {
  program('other damage', 'pub fn f(a: u8) -> u8 { a + } //~ error');
  program('a function without its body', 'pub fn f() -> u8\npub fn g() {} //~ error');
  program('what the second parser accepts', 'pub fn f() {\n    println!() //~ error\n    f();\n}');
  program(
    'a `;` that is missed only a line later',
    `
    pub fn f(g: fn() -> fn(u8, u8)) {
        let _a = g()
        (1, 2) //~ error
    }
    `,
  );
  program('a parameter without its colon', 'pub fn f(a u8) {} //~ error');
  program('words that no one comma mends', 'pub fn f(a: bool) -> bool { bool::from(a and a) } //~ error');
  program('the arguments of a macro', 'pub fn f() -> Vec<u8> { vec![1 2] } //~ error');

  program(
    'two words in a row, in a crate that may have unknown syntax',
    `
    //@ nightly
    #![feature(never_type)]
    pub fn f(a: u8) -> u8 { u8::min(a 1) } //~ error
    `,
  );

  program(
    'files that no build parses as items',
    `
    #[cfg(any())]
    mod never;
    #[cfg(FALSE)]
    mod off;
    #[cfg(feature = "absent")]
    mod absent;
    pub const TABLE: [u8; 2] = include!("table.rs");
    pub fn f() { include!("call.rs"); }
    //- src/never.rs
    fn f() {
    //- src/off.rs
    fn f() {
    //- src/absent.rs
    fn f() {
    //- src/table.rs
    [1, 2]
    //- src/call.rs
    println!()
    //- tests/ui/fails.rs
    fn f() {
    `,
  );
});
