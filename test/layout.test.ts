// ESLint keeps imports pointing down the layers. This keeps them from running in circles within one.
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';

/** Where Rust itself recurses, and so the code that reads it does. */
const RECURSIONS = {
  grammar: /^syntax\/grammar\//,
  'names and macros':
    /^resolve\/(imports|item-macros|names|open-file|paths|macros\/(expand|lookup|textual-scope)|unread\/proc-macros)\.ts/,
  'types and bounds': /^types\/lower\//,
  'expressions and patterns':
    /^infer\/(blocks|calls|closures|control-flow|expressions|format-arguments|macro-calls|operators|patterns|structs)\.ts/,
};

const files = readdirSync('src', { recursive: true, encoding: 'utf8' })
  .filter((path) => path.endsWith('.ts'))
  .map((path) => path.replaceAll('\\', '/'));

/** An import of types alone loads nothing. */
const imports = new Map(
  files.map((file) => [
    file,
    [...readFileSync(`src/${file}`, 'utf8').matchAll(/^(?:import|export) \{[^}]*\} from '(\..*)\.js';/gm)].map(
      ([, path]) => posix.join(posix.dirname(file), `${path}.ts`),
    ),
  ]),
);

function reachedFrom(file: string) {
  const reached = new Set(imports.get(file));
  for (const each of reached) for (const next of imports.get(each) ?? []) reached.add(next);
  return reached;
}

test('imports form cycles only where the language recurses', () => {
  const reached = new Map(files.map((file) => [file, reachedFrom(file)]));
  const cycles = files
    .map((file) => files.filter((other) => reached.get(file)!.has(other) && reached.get(other)!.has(file)))
    .filter((cycle) => cycle.length > 0);
  const named = cycles.map(
    (cycle) => Object.entries(RECURSIONS).find(([, own]) => cycle.every((file) => own.test(file)))?.[0] ?? cycle.join(),
  );
  expect(new Set(named)).toEqual(new Set(Object.keys(RECURSIONS)));
});

test('only the driver starts a check', () => {
  const importersOf = (path: string) => files.filter((file) => imports.get(file)!.includes(path)).sort();
  expect(importersOf('check/check.ts')).toEqual(['driver/analyse.ts']);
  expect(importersOf('driver/analyse.ts')).toEqual(['driver/project-fixes.ts', 'driver/run.ts']);
  expect(importersOf('impact/introduced.ts')).toEqual(['driver/run.ts']);
});
