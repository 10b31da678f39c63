// A crate with a mistake for every rule. Its own names all start with `zz` or `Zz`, so that a test can rename them.

/** Each is an item that may stand anywhere in the root module. */
export const ITEMS: readonly string[] = `
use std::collections::HashMap;

use zz_pen::{ZzDog, ZzKind};

mod zz_pen {
    #[derive(Clone, Debug)]
    pub struct ZzDog {
        pub zz_name: String,
        pub zz_age: u8,
        pub zz_obey: fn(&str) -> bool,
        zz_chip: u64,
    }
    impl ZzDog {
        pub fn zz_stray() -> u8 { 1 }
        pub fn zz_number(&self) -> u64 { self.zz_chip + self.zz_secret() }
        fn zz_secret(&self) -> u64 { 7 }
    }
    #[derive(Clone, Copy)]
    pub enum ZzKind { ZzTerrier, ZzMixed(u8) }
}

trait ZzLoud { fn zz_sound(&self) -> u8 { 1 } }

trait ZzQuiet { fn zz_sound(&self) -> u8 { 0 } }

impl ZzLoud for ZzDog {}

impl ZzQuiet for ZzDog {}

struct ZzHome<T> { zz_pets: Vec<T> }

impl<T> std::ops::Deref for ZzHome<T> {
    type Target = [T];
    fn deref(&self) -> &[T] { &self.zz_pets }
}

fn zz_sound_code(zz_home: &ZzHome<ZzDog>, zz_kind: ZzKind) -> Option<usize> {
    macro_rules! zz_twice { ($zz_value:expr) => { $zz_value + $zz_value }; }
    let mut zz_ages: HashMap<&str, u8> = HashMap::new();
    for zz_dog in zz_home.iter().filter(|zz_dog| (zz_dog.zz_obey)("sit")) {
        zz_ages.insert(zz_dog.zz_name.as_str(), zz_twice!(zz_dog.zz_age));
    }
    match zz_kind {
        ZzKind::ZzMixed(zz_parts) if zz_parts > 1 => Some(zz_home.first()?.zz_name.len()),
        _ => zz_ages.keys().map(|zz_key| zz_key.len()).max(),
    }
}

fn zz_a(zz_home: &ZzHome<ZzDog>) {
    assert_eq!(zz_home[0].zz_age(), 5);
}

fn zz_b(zz_dog: &ZzDog) -> bool {
    zz_dog
        .zz_obey("sit")
}

fn zz_c(zz_dog: &ZzDog) -> u64 { zz_dog.zz_chip() }

fn zz_d(zz_dog: &ZzDog) -> u8 { zz_dog.zz_stray() }

fn zz_e(zz_file: &mut std::fs::File) -> std::io::Result<()> {
    zz_file.write_all(b"woof")
}

fn zz_f(zz_dog: &ZzDog) -> usize { zz_dog.zz_name.length() }

fn zz_g() -> Vec<u8> { Vec::with_capcity(4) }

fn zz_h(zz_dog: Option<ZzDog>) -> Option<u64> { Some(zz_dog.zz_number()) }

fn zz_i(zz_dog: &ZzDog) -> u8 { zz_dog.zz_sound() }

fn zz_j(zz_dog: &ZzDog) -> u64 { zz_dog.zz_secret() }

fn zz_k(zz_dog: &ZzDog) -> usize { zz_dog.zz_name.len }

fn zz_l(zz_dog: &ZzDog) -> u64 { zz_dog.zz_chip }

fn zz_m(zz_range: std::ops::Range<u8>) -> u8 { zz_range.strat }
`
  .trim()
  .split('\n\n');

export const SHELTER = `${ITEMS.join('\n\n')}\n`;
