/** Valid Rust 2024 that uses the corners of the grammar. `rustc.full.test.ts` compiles it. */
export const SAMPLE = String.raw`#![allow(warnings)]
//! Inner docs with a stray ) and ".
extern crate core as kernel;
use ::std::{self as library, collections::{hash_map::*, HashMap as _}, fmt};

/* A /* nested */ comment } */
pub(crate) struct Pair<'a, T: ?Sized + 'a = u8, const N: usize = 2>(pub &'a T, pub (u8, u8)) where T: Send;
struct Unit<T = ()> where T: Copy { größe: T }
struct Signed<const N: i8>;
union Bits { a: u8, b: [u8; 1 + 0] }
#[repr(u8)]
enum Shape { Dot = 1 << 1, Line(u8, #[cfg(all())] u8), Box { r#type: u8 } }
type Callback = for<'a> unsafe extern "C" fn(name: &'a u8, ...) -> !;
type Object = Box<dyn 'static + for<'a> Fn(&'a u8) -> u8 + Send>;
static mut TABLE: [Option<Vec<u8>>; 2]= [None, None];
const _: Signed<-1> = Signed::<{ -1 }>;

unsafe extern "C" {
    pub safe fn abs(x: i32) -> i32;
    safe static errno: i32;
    fn printf(format: *const u8, ...);
}

trait Lend: Sized where Self: Send {
    type Item<'a>: fmt::Debug where Self: 'a;
    const SIZE: usize = 0;
    async fn get(self: std::pin::Pin<&mut Self>, (a, _): (u8, u8)) {}
    fn all<'a>(&'a mut self) -> impl Iterator<Item: Copy> + use<'a, Self>;
}

impl<'a, T> Pair<'a, T> where for<'b> &'b T: Copy, T: Send, {
    #![allow(unused)]
    pub(in crate) const unsafe fn first(mut self) -> u8 { self.1.0 }
}

macro_rules! twice ( ($e:expr) => { ($e, $e) }; );

mod inner {
    #![cfg(all())]
    pub(super) fn generic(Result::<u8, std::convert::Infallible>::Ok(a): Result<u8, std::convert::Infallible>) {}
}

fn body(raw: u8, union: &[u8], shape: Shape) -> Option<u8> {
    let text = (r##"a "# } b"##, b'\'', '"', '}', '😀', c"c", br"\", 1.0e-3f32, 1., 0xE+1, "\"{");
    let (a, b) = (&raw, &raw const raw);
    let [first, .., last @ (1 | 2..=9)] = union else { return None };
    let Shape::Box { #[cfg(all())] r#type: ref kind, .. } = shape else { panic!() };
    let nested: Vec<Vec<u8>>= <Vec<_>>::new();
    let size = <<Vec<u8> as IntoIterator>::Item as Default>::default();
    let adder = async move |x: u8| -> u8 { x };
    let curried = |a: u8|move |b: u8| a + b;
    let (mut p, q);
    (p, _, q) = (1i8, 2, &&3);
    'outer: for i in 0.. {
        while let Some(0 | 1) = None::<u8> && p < -1 { continue 'outer }
        match i { ..0 => {} -1 | 5.. if p > 0 => break, _ => unsafe { TABLE[0] = None }, }
    }
    match raw { _ => "" }.len();
    { 1 };
    *&mut p <<= 'block: { break 'block const { 1 } } as i8;
    twice!(..);
    fn local() {}
    Some(if raw > 1 { 1 } else if (Unit { größe: 1 }).größe == 1 { 2 } else { Some(3)? })
}
`;
