import { existsSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { cachePath, writeJson } from '../support/cache.js';
import { folderName, unpack, type PinnedCrate } from '../support/crates.js';
import { run, runOrFail, type Outcome } from '../support/process.js';

/** Unpacks the crate, with a lock file and every platform's dependencies in Cargo's home. Returns its folder. */
export async function prepare(crate: PinnedCrate): Promise<string> {
  const folder: string = cachePath('sweep', folderName(crate));
  const marker: string = cachePath('sweep-ready', `${folderName(crate)}.json`);
  if (existsSync(marker) && existsSync(folder)) return folder;
  // Resolved afresh, the crates share their dependencies; by their published locks they need many times the disk.
  await unpack(crate, folder);
  rmSync(join(folder, 'Cargo.lock'), { force: true });
  // Cargo runs from outside, so that a toolchain file or a Cargo configuration in the crate has no say.
  const fetch: string[] = ['fetch', '--quiet', '--manifest-path', join(folder, 'Cargo.toml')];
  const fresh: Outcome = await run('cargo', [...fetch, '--config', 'resolver.incompatible-rust-versions="allow"'], {
    cwd: dirname(folder),
  });
  if (fresh.status !== 0) {
    // Only the published lock can still name a dependency that has been yanked.
    rmSync(folder, { recursive: true });
    await unpack(crate, folder);
    await runOrFail('cargo', fetch, { cwd: dirname(folder) });
  }
  writeJson(marker, { version: 1 });
  return folder;
}
