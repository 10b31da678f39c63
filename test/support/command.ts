import { main } from '../../src/cli/main.js';
import { manifest, scratch, type Files } from './scratch.js';

export const DOG = 'pub struct Dog { pub age: u8 }\n';
export const MISTAKE = 'pub fn age(dog: &Dog) -> u8 { dog.age() }\n';

export function project(source = DOG + MISTAKE, files: Files = {}): Files {
  return { 'Cargo.toml': manifest('app'), 'src/lib.rs': source, ...files };
}

/** Runs the command in this process, with no crates on disk unless `env` names some. */
export async function miscall(cwd: string, args: string[], { env = {}, isTTY = false } = {}) {
  const output = { stdout: '', stderr: '' };
  const stream = (name: keyof typeof output) => ({ isTTY, write: (text: string) => (output[name] += text) });
  const empty = scratch();
  const io = {
    cwd,
    env: { CARGO_HOME: empty, MISCALL_CACHE_DIR: empty, ...env },
    stdout: stream('stdout'),
    stderr: stream('stderr'),
  };
  return { status: await main(args, io), ...output };
}

/** Each finding as `FILE:LINE RULE`. */
export async function found(cwd: string, ...args: string[]) {
  const { stdout, stderr } = await miscall(cwd, ['check', '--offline', '--format=json', ...args]);
  if (!stdout) throw new Error(stderr);
  return JSON.parse(stdout).findings.map(({ file, range, rule }) => `${file}:${range.start.line} ${rule}`);
}
