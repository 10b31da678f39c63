import { expect, it } from 'vitest';
import { areContraries } from '../../src/suggest/contraries.js';
import { program } from '../support/programs.js';

const pairs = (text: string) => text.split(',').map((pair) => pair.trim().split(' ') as [string, string]);

it.each(
  pairs(`lock unlock, is_finite is_infinite, encode decode, enable disable, import export, blocking nonblocking,
  is_empty is_not_empty, load reload, min_width max_width, to_le_bytes to_be_bytes, read_u16 read_u32, as_u64 as_i64,
  sha256 sha512, pos_x pos_y, get_name set_name, find rfind, is_sync is_async, rgb_to_hex hex_to_rgb, Signed Unsigned,
  MIN_SIZE MAX_SIZE, checked_add checked_sub, to_lowercase to_uppercase, upload download`),
)('%s and %s mean different things', (one, other) => {
  expect([areContraries(one, other), areContraries(other, one)]).toEqual([true, true]);
});

it.each(
  pairs(`ead read, lenght length, unlcok unlock, nsert insert, sert_all sort_all, to_le_byts to_le_bytes, read_u16 raed_u16,
  name get_name, sort_by_key sort_key_by, utf utf8, dept depth, eset reset, iner inner`),
)('%s is a slip for %s', (one, other) => {
  expect(areContraries(one, other)).toBe(false);
});

program(
  'a contrary name is neither offered nor recommended',
  `
  pub struct Gate { pub max_load: u8 }
  impl Gate { pub fn unregister(&self) {} pub fn is_inactive(&self) -> bool { true } pub fn is_actives(&self) -> bool { true } }
  pub enum State { Disconnected }
  pub fn run(gate: &Gate) {
      gate.register(); //~ unknown-method nofix says: unregister is spelt much the same but means something else
      let _load = gate.min_load; //~ unknown-field nofix says: means something else
      let _load = gate.min_load(); //~ unknown-method nofix
      let _state = State::Connected; //~ unknown-associated-item nofix says: means something else
      let _active = gate.is_active(); //~ unknown-method ~> gate.is_actives()
  }
  `,
);
