import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeUninterrupted } from '../../src/sources/atomic-write.js';
import { scratch } from '../support/scratch.js';

const MODULE = new URL('../../src/sources/atomic-write.ts', import.meta.url).href;

/** Another process rewrites two files, and gets the signal once the first draft is on disk. */
function interrupted(signal: string) {
  const root = scratch({ 'a.rs': 'old', 'b.rs': 'old' });
  const script = `
    import { statSync } from 'node:fs';
    import { writeUninterrupted } from ${JSON.stringify(MODULE)};
    const paths = process.argv.slice(1);
    const { uid, gid, mode } = statSync(paths[0]);
    const like = { uid, gid, get mode() { process.kill(process.pid, '${signal}'); return mode; } };
    await writeUninterrupted(paths.map((path) => ({ path, bytes: 'new', like })));`;
  const paths = ['a.rs', 'b.rs'].map((name) => join(root, name));
  const run = spawnSync(process.execPath, ['--import=tsx', '--input-type=module', '--eval', script, ...paths]);
  expect(run.signal, String(run.stderr)).toBe(signal);
  return root;
}

const contents = (root: string) => readdirSync(root).map((name) => `${name} ${readFileSync(join(root, name), 'utf8')}`);

test.each(['SIGINT', 'SIGTERM', 'SIGHUP'])('%s ends the process only once all files are in place', (signal) => {
  expect(contents(interrupted(signal))).toEqual(['a.rs new', 'b.rs new']);
});

test('the draft of a killed process goes with the next write, and that of a running one stays', async () => {
  const root = interrupted('SIGKILL');
  expect(contents(root)).toEqual([expect.stringMatching(/^\.miscall-/), 'a.rs old', 'b.rs old']);
  const running = `.miscall-${process.ppid}-${crypto.randomUUID()}.tmp`;
  await writeUninterrupted([running, 'a.rs'].map((name) => ({ path: join(root, name), bytes: 'new' })));
  expect(readdirSync(root)).toEqual([running, 'a.rs', 'b.rs']);
});
