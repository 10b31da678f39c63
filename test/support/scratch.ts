import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';

export type Files = Record<string, string | Uint8Array>;

/** A folder that lasts as long as the test. */
export function scratch(files: Files = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'miscall é ')));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  writeFiles(root, files);
  return root;
}

export function writeFiles(root: string, files: Files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  }
}

export function git(cwd: string, ...args: string[]) {
  const settings = ['user.name=test', 'user.email=test@example.invalid', 'commit.gpgsign=false', 'core.autocrlf=false'];
  return execFileSync('git', [...settings.flatMap((each) => ['-c', each]), ...args], {
    cwd,
    encoding: 'utf8',
    stdio: 'pipe',
  }).trim();
}

export function commit(root: string, files: Files = {}) {
  writeFiles(root, files);
  git(root, 'add', '--all');
  git(root, 'commit', '--allow-empty', '-m', 'change');
}

export function repository(files: Files) {
  const root = scratch();
  git(root, 'init', '-b', 'main');
  commit(root, files);
  return root;
}

export function manifest(name: string, rest = '', version = '1.0.0') {
  return `[package]\nname = "${name}"\nversion = "${version}"\nedition = "2021"\n${rest}\n`;
}

export const CRATES_IO = 'registry+https://github.com/rust-lang/crates.io-index';

export interface LockEntry {
  name: string;
  version?: string;
  source?: string | null;
  checksum?: string;
  dependencies?: string[];
}

/** A `source` of null is a path; the default is crates.io. */
export function lockFile(...entries: LockEntry[]) {
  const tables = entries.map(({ version = '1.0.0', source = CRATES_IO, ...rest }) =>
    Object.entries({ ...rest, version, source })
      .filter(([, value]) => value)
      .map(([key, value]) => `${key} = ${JSON.stringify(value)}\n`),
  );
  return `version = 4\n${tables.map((lines) => `\n[[package]]\n${lines.join('')}`).join('')}`;
}

export function below(folder: string, files: Files): Files {
  return Object.fromEntries(Object.entries(files).map(([path, content]) => [`${folder}/${path}`, content]));
}
