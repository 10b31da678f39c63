// What miscall's parser and rustc's make of one file.
import { execFileSync, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { type Damage, EXPRESSION_MACROS, findDamage } from '../../../src/syntax/damage/find-damage.js';
import { ParseCache } from '../../../src/syntax/parse-cache.js';
import type { Edition } from '../../../src/syntax/tokens.js';

export interface Source {
  /** For reports, and as the seed of its mutations. */
  name: string;
  text: string;
  edition: Edition;
}

/** The line of each error, which is empty if the file parses. */
export type RustcParser = (source: Source) => number[];

interface Diagnostic {
  level: string;
  spans: { line_start: number; is_primary: boolean }[];
}

export function damageOf({ name, text, edition }: Source): Damage {
  return findDamage(new ParseCache().file(name, text, edition), {
    edition,
    channel: 'stable',
    isWanted: (): boolean => true,
    takesExpressions: (macro: string): boolean =>
      EXPRESSION_MACROS.has(macro) && !text.includes(`macro_rules! ${macro}`),
  });
}

/** It stops after parsing, so it reads no other file, and accepts unstable syntax on any toolchain. */
export function rustcParser(toolchain?: string): RustcParser {
  const choice: string[] = toolchain === undefined ? [] : [`+${toolchain}`];
  const sysroot: string = execFileSync('rustc', [...choice, '--print', 'sysroot'], { encoding: 'utf8' }).trim();
  return ({ name, text, edition }: Source): number[] => {
    const flags: string[] = ['-', `--edition=${String(edition)}`, '-Zparse-crate-root-only', '--error-format=json'];
    const { error, status, stderr } = spawnSync(join(sysroot, 'bin', 'rustc'), flags, {
      input: text,
      encoding: 'utf8',
      env: { ...process.env, RUSTC_BOOTSTRAP: '1' },
      maxBuffer: 1 << 28,
    });
    if (error) throw error;
    const lines: number[] = stderr
      .split('\n')
      .flatMap((line: string): Diagnostic[] => (line.startsWith('{') ? [JSON.parse(line) as Diagnostic] : []))
      .filter(({ level }): boolean => level === 'error')
      .flatMap(({ spans }): number | never[] => spans.find((span): boolean => span.is_primary)?.line_start ?? []);
    if (status !== 0 && lines.length === 0) throw new Error(`rustc failed on ${name}: ${stderr}`);
    return lines;
  };
}
