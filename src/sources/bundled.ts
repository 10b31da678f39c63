import { existsSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import type { RuleName } from '../diagnostics/rule-list.generated.js';
import { StdIndex } from '../resolve/std/std-index.js';
import { lazy } from '../util/memoize.js';

/** Reads a file that ships with miscall, by its path in the repository. The bundle has a copy beside its code. */
function readBundled(path: string): Buffer {
  const inBundle = new URL(path, import.meta.url);
  return readFileSync(existsSync(inBundle) ? inBundle : new URL(`../../${path}`, import.meta.url));
}

export const bundledStd = lazy(() => new StdIndex(readBundled('data/std-index.txt')));

/** By its path below node_modules, from where the bundle has copied it. */
export function bundledWasm(path: string): Buffer {
  const inBundle = new URL(`wasm/${posix.basename(path)}`, import.meta.url);
  return readFileSync(existsSync(inBundle) ? inBundle : new URL(`../../node_modules/${path}`, import.meta.url));
}

export function bundledVersion(): string {
  return (JSON.parse(readBundled('package.json').toString()) as { version: string }).version;
}

export function bundledRulePage(rule: RuleName): string {
  return readBundled(`docs/rules/${rule}.md`).toString();
}
