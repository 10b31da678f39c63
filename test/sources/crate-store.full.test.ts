import { expect, test } from 'vitest';
import { CrateStore } from '../../src/sources/crate-store.js';
import { CRATES_IO, scratch } from '../support/scratch.js';

test('a crate is downloaded from crates.io', async () => {
  const store = new CrateStore({ cacheDir: scratch(), cargoHome: false });
  const locked = { name: 'itoa', version: '1.0.11', source: CRATES_IO, checksum: undefined };
  const request = { name: 'itoa', locked, mirror: undefined };
  await store.fetch([request]);
  const content = store.findPublic(request)?.tree.read('itoa-1.0.11/src/lib.rs') ?? store.whyUnread(request);
  expect(content).toEqual({ kind: 'text', text: expect.stringContaining('pub struct Buffer') });
});
