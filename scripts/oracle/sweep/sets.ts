import { readFileSync } from 'node:fs';
import type { Finding } from '../../../src/diagnostics/finding.js';
import { cachePath } from '../support/cache.js';
import { parseCrateList, type PinnedCrate } from '../support/crates.js';
import type { Mode } from '../support/miscall.js';
import { rustcConfirms } from './judge-example.js';
import { prepare } from './prepare.js';
import { readExamples, writePackages, type Example, type ExamplePackage, type Toolchain } from './std-examples.js';
import { placeOf, type TrueMistake } from './true-mistakes.js';
import { unstableFeaturesOfPackage } from './unstable-features.js';

export const CRATE_SETS = ['crates', 'nightly-crates'] as const;
export const SETS = [...CRATE_SETS, 'std-examples', 'nightly-std-examples'] as const;
export type CrateSet = (typeof CRATE_SETS)[number];
export type SetName = (typeof SETS)[number];

/** A package that miscall runs on. */
export interface Subject {
  set: SetName;
  /** `name@version`, for a published crate. */
  name: string;
  modes: readonly Mode[];
  /** For a package of examples: how many it holds. miscall must check every one. */
  examples?: number;
  /** Returns its folder. */
  prepare(): Promise<string>;
  isTrueMistake(finding: Finding): Promise<boolean>;
}

export interface SweptCrate extends PinnedCrate {
  set: CrateSet;
}

export function cratesIn(sets: readonly SetName[]): SweptCrate[] {
  return CRATE_SETS.filter((set: CrateSet): boolean => sets.includes(set)).flatMap((set: CrateSet): SweptCrate[] =>
    parseCrateList(readFileSync(new URL(`${set}.txt`, import.meta.url), 'utf8')).map((crate) => ({ ...crate, set })),
  );
}

export function crateSubject(crate: SweptCrate, modes: readonly Mode[], known: readonly TrueMistake[]): Subject {
  const name: string = `${crate.name}@${crate.version}`;
  return {
    set: crate.set,
    name,
    modes,
    async prepare(): Promise<string> {
      const folder: string = await prepare(crate);
      if (crate.set === 'nightly-crates' && unstableFeaturesOfPackage(folder).length === 0) {
        throw new Error('it is listed as a nightly crate, but its root has no `#![feature]` that changes its code');
      }
      return folder;
    },
    isTrueMistake: (finding: Finding): Promise<boolean> =>
      Promise.resolve(known.some((it: TrueMistake): boolean => it.crate === name && it.at === placeOf(finding))),
  };
}

/** Nightly's set has only the examples that stable's documentation lacks. */
export async function exampleSubjects(sets: readonly SetName[]): Promise<Subject[]> {
  if (!sets.includes('std-examples') && !sets.includes('nightly-std-examples')) return [];
  const stable: Example[] = await readExamples('stable');
  const subjects: Subject[] = sets.includes('std-examples') ? packaged('std-examples', 'stable', stable) : [];
  if (!sets.includes('nightly-std-examples')) return subjects;
  const old = new Set<string>(stable.map(({ code }): string => code));
  const newer: Example[] = (await readExamples('nightly')).filter(({ code }): boolean => !old.has(code));
  return [...subjects, ...packaged('nightly-std-examples', 'nightly', newer)];
}

function packaged(set: SetName, toolchain: Toolchain, all: readonly Example[]): Subject[] {
  return writePackages(all, cachePath(set)).map(({ name, folder, examples }: ExamplePackage): Subject => ({
    set,
    name: `${set}/${name}`,
    // They have no dependencies, so a second mode would only repeat the first.
    modes: ['with'],
    examples,
    prepare: (): Promise<string> => Promise.resolve(folder),
    isTrueMistake: (finding: Finding): Promise<boolean> => rustcConfirms(finding, folder, toolchain),
  }));
}
