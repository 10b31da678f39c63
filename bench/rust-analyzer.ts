import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join, resolve, sep } from 'node:path';
import { cachePath, readJson, writeJson } from '../scripts/oracle/support/cache.js';
import { lastLines, run, type Outcome } from '../scripts/oracle/support/process.js';

/** Without std's source rust-analyzer merely warns, and then has far less to do. Returns its version. */
export async function verifyRustAnalyzer(program: string): Promise<string> {
  const folder: string = cachePath('bench', 'std-probe');
  mkdirSync(join(folder, 'src'), { recursive: true });
  writeFileSync(join(folder, 'Cargo.toml'), '[package]\nname = "probe"\nversion = "0.0.0"\nedition = "2021"\n');
  writeFileSync(join(folder, 'src', 'lib.rs'), 'pub fn probe() { let _: () = String::new().len(); }\n');
  const { stdout, stderr } = await diagnose(program, folder);
  if (!stdout.includes('found usize')) {
    throw new Error(`${program} does not see the standard library; is rust-src installed?\n${lastLines(stderr)}`);
  }
  return (await run(program, ['--version'], { cwd: folder, env: toolchainOf(program) })).stdout.trim();
}

/** A version's first run on a crate compiles build scripts and procedural macros. That is done here, untimed. */
export async function warmRustAnalyzer(program: string, version: string, folder: string): Promise<void> {
  const marker: string = join(`${folder}.target`, 'warmed.json');
  if (readJson(marker) === version) return;
  await diagnose(program, folder);
  writeJson(marker, version);
}

/** It exits with 1 on errors of its own imagining too, so only its closing line tells that it ran through. */
export async function diagnose(program: string, folder: string): Promise<Outcome> {
  const env: Record<string, string> = { ...toolchainOf(program), CARGO_TARGET_DIR: `${folder}.target` };
  const outcome: Outcome = await run(program, ['diagnostics', '.'], { cwd: folder, env, timeoutSeconds: 900 });
  if (outcome.stdout.includes('diagnostic scan complete')) return outcome;
  throw new Error(`\`${program} diagnostics\` did not finish in ${folder}:\n${lastLines(outcome.stderr)}`);
}

/** A rust-analyzer named by its path uses the Cargo, rustc and libraries that were unpacked with it. */
function toolchainOf(program: string): Record<string, string> {
  if (!program.includes(sep)) return {};
  const bin: string = dirname(resolve(program));
  const libraries: string[] = ['lib', 'lib/x86_64-linux-gnu', 'lib/aarch64-linux-gnu']
    .map((folder: string): string => join(bin, '..', folder))
    .filter((folder: string): boolean => existsSync(folder));
  const before = (name: string, folders: string[]): string =>
    [...folders, process.env[name] ?? ''].filter((entry): boolean => entry !== '').join(delimiter);
  return { PATH: before('PATH', [bin]), LD_LIBRARY_PATH: before('LD_LIBRARY_PATH', libraries) };
}
