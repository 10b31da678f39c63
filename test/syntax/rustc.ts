import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Edition } from '../../src/syntax/tokens.js';

/** Empty when the library compiles. */
export function rustcErrors(source: string, edition: Edition): string {
  const folder = mkdtempSync(join(tmpdir(), 'miscall-syntax-'));
  try {
    const args = ['-', '--crate-type=lib', '--emit=metadata', '-Awarnings', `--edition=${edition}`];
    const { error, stderr } = spawnSync('rustc', [...args, '--out-dir', folder], { input: source, encoding: 'utf8' });
    if (error) throw error;
    return stderr;
  } finally {
    rmSync(folder, { recursive: true });
  }
}
