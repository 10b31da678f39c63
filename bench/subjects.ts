import { cpSync, rmSync } from 'node:fs';
import { TUNING_CRATES, type OracleCrate } from '../scripts/oracle/crates.js';
import { cratePath, readSources } from '../scripts/oracle/plant/workbench.js';
import { cachePath } from '../scripts/oracle/support/cache.js';
import { folderName, named, unpack } from '../scripts/oracle/support/crates.js';
import { sum } from '../scripts/oracle/support/markdown.js';
import { runOrFail } from '../scripts/oracle/support/process.js';
import type { Sources } from '../scripts/oracle/support/text.js';
import { commitAll } from './timing.js';

/** Oracle crates of 10,000 lines or more, with dependency trees from small to large. */
export const BENCH_CRATES: readonly OracleCrate[] = named(TUNING_CRATES, [
  'axum',
  'h2',
  'petgraph',
  'rayon',
  'rustyline',
  'smoltcp',
]);

/** A published crate in a git repository of its own, with its dependencies' source in Cargo's home. */
export interface Subject {
  crate: OracleCrate;
  folder: string;
  sources: Sources;
}

export async function prepareSubject(crate: OracleCrate): Promise<Subject> {
  const folder: string = cachePath('bench', folderName(crate));
  await unpack(crate, cratePath(crate, 'source'));
  rmSync(folder, { recursive: true, force: true });
  cpSync(cratePath(crate, 'source'), folder, { recursive: true, preserveTimestamps: true });
  await runOrFail('cargo', ['fetch', '--locked', '--quiet'], { cwd: folder });
  await commitAll(folder);
  return { crate, folder, sources: readSources(folder) };
}

export function lineCount(sources: Sources): number {
  return sum([...sources.values()].map((text: string): number => text.split('\n').length - 1));
}
