import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Finding } from '../../../src/diagnostics/finding.js';
import type { RustcError } from '../plant/model.js';
import { parseRustcErrors } from '../plant/rustc-errors.js';
import { run, type Outcome } from '../support/process.js';
import { offsetAt } from '../support/text.js';
import type { Toolchain } from './std-examples.js';

/** Whether rustc rejects the example in the package at `folder` for the reason, and at the place, of the finding. */
export async function rustcConfirms(finding: Finding, folder: string, toolchain: Toolchain): Promise<boolean> {
  const target: string[] = ['--example', basename(finding.file, '.rs')];
  const { stdout }: Outcome = await run('cargo', [`+${toolchain}`, 'check', ...target, '--message-format', 'json'], {
    cwd: folder,
    // Stable's documentation shows unstable features too.
    env: { RUSTC_BOOTSTRAP: '1' },
  });
  const text: string = readFileSync(join(folder, finding.file), 'utf8');
  const errors: RustcError[] = parseRustcErrors(stdout, new Map([[finding.file, text]]));
  const offset: number = offsetAt(text, finding.range.start);
  // An example for another platform fails here in its imports, and then in the calls that need them.
  return (
    errors.every(({ code }): boolean => code !== 'E0432' && code !== 'E0433') &&
    errors.some(({ code, place }): boolean => code === finding.code && place?.offset === offset)
  );
}
