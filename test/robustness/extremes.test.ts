import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { check } from '../../src/index.js';
import { DOG, MISTAKE, project } from '../support/command.js';
import { manifest, scratch } from '../support/scratch.js';
import { ENDLESS, LARGE, TOO_DEEP } from './extreme-programs.js';
import { checkCrate, internalErrors, placesIn } from './support.js';

const ROOT = `mod big;\n${DOG}${MISTAKE}`;
const IN_ROOT = 'src/lib.rs:3 field-as-method';
const withModule = (text: string) => checkCrate(ROOT, { 'src/big.rs': `use crate::Dog;\n${text}` });

test.each(Object.keys(LARGE))('finds the mistake in %s', async (name) => {
  const report = await withModule(LARGE[name]());
  expect(placesIn(report)).toEqual([expect.stringMatching(/^src\/big.rs:\d+ field-as-method/), IN_ROOT]);
  expect(report.skipped).toEqual([]);
});

test.each(Object.keys(ENDLESS))('a cycle ends: %s', async (name) => {
  const report = await withModule(ENDLESS[name]);
  expect(internalErrors(report)).toEqual([]);
  expect(placesIn(report).filter((place) => place !== IN_ROOT)).toEqual([]);
  expect(report.stats.files).toBeGreaterThan(0);
});

test('packages that depend on each other end', async () => {
  const report = await checkCrate(`pub use other::*;\n${DOG}${MISTAKE}`, {
    'Cargo.toml': manifest('app', '[dependencies]\nother = { path = "other" }'),
    'other/Cargo.toml': manifest('other', '[dependencies]\napp = { path = ".." }'),
    'other/src/lib.rs': 'pub use app::*;',
  });
  expect(placesIn(report)).toEqual([IN_ROOT]);
});

test.each(Object.keys(TOO_DEEP))(
  '%s 100,000 deep are skipped with the cause, and the rest is checked',
  async (name) => {
    const report = await checkCrate(`\n${DOG}${MISTAKE}`, { 'tests/big.rs': TOO_DEEP[name]() });
    expect(report.skipped).toEqual([{ file: 'tests/big.rs', reason: expect.stringContaining('deeper than 500') }]);
    expect(placesIn(report)).toEqual([IN_ROOT]);
  },
);

test('a file of 200 MB is skipped with the cause, and the rest is checked', async () => {
  const cwd = scratch(project(`\n${DOG}${MISTAKE}`, { 'tests/big.rs': '' }));
  truncateSync(join(cwd, 'tests/big.rs'), 200_000_000);
  const report = await check({ cwd, offline: true });
  expect(report.skipped).toEqual([{ file: 'tests/big.rs', reason: expect.stringContaining('too large: 191 MiB') }]);
  expect(placesIn(report)).toEqual([IN_ROOT]);
});
