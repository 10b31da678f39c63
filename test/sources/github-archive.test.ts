import { Readable } from 'node:stream';
import { afterAll, expect, it } from 'vitest';
import { ARCHIVE_LIMITS, readArchive } from '../../src/sources/github-archive.js';
import { GitStore } from '../github/support/git-store.js';

const LONG_NAME = `${'deep/'.repeat(40)}é.rs`;
const git = new GitStore();
const sha = git.commit('main', {
  '.gitattributes': 'stamped.rs export-subst\n',
  'a.rs': 'fn a() {}\n',
  'big.bin': 'x'.repeat(300_000),
  [LONG_NAME]: 'fn long() {}\n',
  'empty.rs': '',
  'stamped.rs': '// $Format:%h$\n',
  'z.rs': 'fn z() {}\n',
});
afterAll(() => git.remove());

async function read(bytes: Buffer, names: string[], limits = {}) {
  const wanted = new Map(
    git.entries(sha).flatMap((entry) => (names.includes(entry.path) ? [[entry.path, entry] as const] : [])),
  );
  const found = new Map<string, Uint8Array>();
  const error = await readArchive(Readable.from([bytes]), wanted, found, { ...ARCHIVE_LIMITS, ...limits }).catch(
    String,
  );
  return { error, texts: [...found.values()].map(String) };
}

it('takes the wanted files, whatever their names, unless their bytes were rewritten', async () => {
  const names = ['a.rs', LONG_NAME, 'empty.rs', 'stamped.rs'];
  expect(await read(git.archive(sha), names)).toEqual({
    error: undefined,
    texts: ['fn a() {}\n', 'fn long() {}\n', ''],
  });
});

it('stops at its limits, and keeps what it has', async () => {
  const names = ['a.rs', 'z.rs'];
  const tooLarge = await read(git.archive(sha), names, { unpackedBytes: 100_000 });
  expect(tooLarge).toEqual({ error: expect.stringContaining('larger than 100000 bytes'), texts: ['fn a() {}\n'] });
  expect((await read(git.archive(sha), names, { entries: 2 })).error).toContain('more than 2 entries');
});

it('reads no further than the last wanted file', async () => {
  expect(await read(git.archive(sha), ['a.rs'], { unpackedBytes: 100_000 })).toEqual({
    error: undefined,
    texts: ['fn a() {}\n'],
  });
});

it('reports a download that broke off', async () => {
  expect((await read(git.archive(sha).subarray(0, 400), ['z.rs'])).error).toContain('unexpected end');
});
