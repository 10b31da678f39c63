import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { OracleCrate } from '../crates.js';
import { cachePath, rustFiles } from '../support/cache.js';
import { folderName } from '../support/crates.js';
import { withLock } from '../support/lock.js';
import { lastLines, run, type Outcome } from '../support/process.js';
import type { Sources } from '../support/text.js';
import type { RustcError } from './model.js';
import { parseRustcErrors } from './rustc-errors.js';

/** In a crate's folder: `source` as published, `work` and `target` for Cargo, and `variants`. */
export function cratePath(crate: OracleCrate, ...parts: string[]): string {
  return cachePath('oracle', folderName(crate), ...parts);
}

export function readSources(folder: string): Sources {
  return new Map(rustFiles(folder).map((file): [string, string] => [file, readFileSync(join(folder, file), 'utf8')]));
}

/** Leaves the files that are already right untouched, so that Cargo does not rebuild for them. */
export function writeSources(folder: string, sources: Sources): void {
  for (const [file, text] of sources) {
    if (readFileSync(join(folder, file), 'utf8') !== text) writeFileSync(join(folder, file), text);
  }
}

/** `cargo check` on the crate with these texts. It always builds in the same place, and so incrementally. */
export function cargoCheck(crate: OracleCrate, sources: Sources): Promise<RustcError[]> {
  return withLock(cratePath(crate, 'work.lock'), async (): Promise<RustcError[]> => {
    const work: string = cratePath(crate, 'work');
    if (!existsSync(work)) cpSync(cratePath(crate, 'source'), work, { recursive: true });
    writeSources(work, sources);
    const features: string = (crate.features ?? []).join(',');
    const outcome: Outcome = await run(
      'cargo',
      ['check', '--locked', '--message-format=json', '--features', features],
      {
        cwd: work,
        env: {
          CARGO_TARGET_DIR: cratePath(crate, 'target'),
          CARGO_PROFILE_DEV_DEBUG: 'false',
          // Some crates deny warnings, and a deleted getter leaves its field unread.
          RUSTFLAGS: '--cap-lints=allow',
        },
      },
    );
    const errors: RustcError[] = parseRustcErrors(outcome.stdout, sources);
    if (outcome.status !== 0 && errors.length === 0) {
      throw new Error(`cargo check could not run in ${work}:\n${lastLines(outcome.stderr)}`);
    }
    return errors;
  });
}
