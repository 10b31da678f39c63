import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import semver from 'semver';
import { expect, it, onTestFinished } from 'vitest';
import { items } from './committed-index.js';

it('gives public paths that stable rustc accepts, from std and from the lowest crate', () => {
  const installed = semver.coerce(execFileSync('rustc', ['-V'], { encoding: 'utf8' }))!;
  const paths = items
    .filter(({ kind, publicPath }) => publicPath && (kind === 'trait' || kind === 'struct' || kind === 'enum'))
    .filter(({ source }) => {
      const attributes = source.slice(0, source.indexOf('pub '));
      const since = /since = "(.*?)"/.exec(attributes)?.[1] ?? '1.0.0';
      return !attributes.includes('#[platform]') && semver.lte(since, installed);
    })
    .flatMap(({ publicPath, crate }) => [publicPath!, publicPath!.replace(/^std/, crate)]);
  expect(paths.length).toBeGreaterThan(500);

  const directory = mkdtempSync(join(tmpdir(), 'std-paths-'));
  onTestFinished(() => rmSync(directory, { recursive: true }));
  const input = `extern crate alloc;\n${paths.map((path) => `use ${path} as _;\n`).join('')}`;
  const args = ['-', '--edition=2021', '--crate-type=lib', '--emit=metadata', '-Awarnings', `--out-dir=${directory}`];
  expect(spawnSync('rustc', args, { input, encoding: 'utf8' })).toMatchObject({ status: 0, stderr: '' });
});
