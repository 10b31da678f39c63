import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { check, checkSources, fix, UsageError } from '../src/index.js';
import { DOG, MISTAKE, project } from './support/command.js';
import { scratch } from './support/scratch.js';

test('a project gives the same report on disk and in memory', async () => {
  const report = await check({ cwd: scratch(project()) });
  expect(report.findings).toMatchObject([{ rule: 'field-as-method', file: 'src/lib.rs' }]);
  expect(await checkSources(project())).toEqual(report);
});

test('a named file needs no manifest', async () => {
  const { findings } = await checkSources({ './dog.rs': DOG + MISTAKE }, { paths: ['dog.rs'] });
  expect(findings).toMatchObject([{ file: 'dog.rs' }]);
});

test("given settings replace the file's, key by key", async () => {
  const files = project(undefined, { '.github/miscall.yml': 'ignore: [src]' });
  const count = async (settings: object) => (await checkSources(files, { settings })).findings.length;
  expect([await count({ ignore: undefined, rules: {} }), await count({ ignore: [] })]).toEqual([0, 1]);
});

test('fix rewrites files and says which', async () => {
  const cwd = scratch(project());
  expect(await fix({ cwd })).toMatchObject({ findings: [], fixed: { findings: 1, files: ['src/lib.rs'] } });
  expect(readFileSync(join(cwd, 'src/lib.rs'), 'utf8')).toBe(DOG + MISTAKE.replace('.age()', '.age'));
});

test('a bad request is a UsageError, and an aborted one rejects', async () => {
  await expect(check({ cwd: join(scratch(), 'gone') })).rejects.toThrow(UsageError);
  await expect(checkSources(project(), { paths: ['gone'] })).rejects.toThrow(UsageError);
  await expect(checkSources(project(), { signal: AbortSignal.abort(new Error('stopped')) })).rejects.toThrow('stopped');
});
