import { expect, test } from 'vitest';
import { rustcConfirms } from '../../../scripts/oracle/sweep/judge-example.js';
import { writePackages } from '../../../scripts/oracle/sweep/std-examples.js';
import { check } from '../../../src/index.js';
import { scratch } from '../../support/scratch.js';

test('each example is a crate of its own, and rustc judges what is found in it', async () => {
  const examples = [
    { name: 'wrong', edition: '2024', code: '#![feature(never_type)]\nfn main() { (1, 2).first; }' },
    { name: 'right', edition: '2024', code: '#![feature(never_type)]\nfn main() { (1, 2).0; }' },
    { name: 'old', edition: '2015', code: 'fn main() { let async = 1; }' },
  ];
  const packages = writePackages(examples, scratch());
  expect(packages.map(({ examples }) => examples)).toEqual([2, 1]);
  const { folder } = packages[0];
  const { findings, stats } = await check({ cwd: folder, offline: true });
  expect([stats.files, findings.map(({ file }) => file)]).toEqual([2, ['examples/wrong.rs']]);
  expect(await rustcConfirms(findings[0], folder, 'stable')).toBe(true);
  expect(await rustcConfirms({ ...findings[0], code: 'E0599' }, folder, 'stable')).toBe(false);
  expect(await rustcConfirms({ ...findings[0], file: 'examples/right.rs' }, folder, 'stable')).toBe(false);
});
