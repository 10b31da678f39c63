import { cpSync, rmSync } from 'node:fs';
import type { Parser } from 'web-tree-sitter';
import type { OracleCrate } from '../crates.js';
import { readJson, writeJson } from '../support/cache.js';
import { folderName, unpack } from '../support/crates.js';
import { withLock } from '../support/lock.js';
import { runOrFail } from '../support/process.js';
import { applyFileEdits, type FileEdit, type Sources } from '../support/text.js';
import { compiledFunctions, confirm, type Compile } from './confirm.js';
import type { FunctionInfo, Plant, RustcError, Variant } from './model.js';
import { eligible, selectBodyPlants, selectGetters, selectImports } from './select.js';
import { survey, type Survey } from './survey.js';
import { cargoCheck, cratePath, readSources, writeSources } from './workbench.js';

/** Raise it when the planter or the stored form changes: older variants are then planted anew. */
const VERSION: number = 1;

/** A second variant of body plants is worth its builds only if the first left this many out. */
const FEWEST_PLANTS_OF_A_SECOND_ROUND: number = 25;

interface Stored {
  version: number;
  rustc: string;
  variants: Variant[];
}

/** The crate's planted variants, from the cache if they are there. Each is a folder in `variants`. */
export function variantsOf(crate: OracleCrate, parser: Parser): Promise<Variant[]> {
  return withLock(cratePath(crate, 'plant.lock'), async (): Promise<Variant[]> => {
    const source: string = cratePath(crate, 'source');
    await unpack(crate, source);
    await runOrFail('cargo', ['fetch', '--locked', '--quiet'], { cwd: source });
    const rustc: string = (await runOrFail('rustc', ['--version'], { cwd: source })).stdout.trim();
    const index: string = cratePath(crate, 'variants', 'index.json');
    const stored = readJson(index) as Stored | undefined;
    if (stored?.version === VERSION && stored.rustc === rustc) return stored.variants;

    const sources: Sources = readSources(source);
    const variants: Variant[] = await plantVariants(parser, sources, (texts: Sources) => cargoCheck(crate, texts));
    if (variants.length === 0) throw new Error(`rustc confirmed no plant in ${folderName(crate)}`);
    rmSync(cratePath(crate, 'variants'), { recursive: true, force: true });
    for (const variant of variants) {
      const folder: string = cratePath(crate, 'variants', variant.name);
      cpSync(source, folder, { recursive: true });
      writeSources(folder, plantedSources(sources, variant));
    }
    writeJson(index, { version: VERSION, rustc, variants } satisfies Stored);
    return variants;
  });
}

export function plantedSources(published: Sources, variant: Variant): Sources {
  return applyFileEdits(
    published,
    variant.plants.flatMap((plant: Plant): FileEdit[] => plant.edits),
  );
}

export async function plantVariants(parser: Parser, sources: Sources, compile: Compile): Promise<Variant[]> {
  const [broken]: RustcError[] = await compile(sources);
  if (broken !== undefined) throw new Error(`the crate does not compile as published: ${broken.message}`);
  // `cargo check` builds no tests, and a build script is not the crate.
  const ownCode: Sources = new Map(
    [...sources].filter(([file]) => !/^(build\.rs|tests\/|examples\/|benches\/)/.test(file)),
  );
  const found: Survey = survey(parser, ownCode);
  const compiled: FunctionInfo[] = await compiledFunctions(sources, found.functions, compile);
  const candidates: Plant[] = eligible(found.candidates, compiled);
  const build = (name: string, plants: Plant[]) => confirm(name, sources, plants, compiled, compile);

  const firstRound: Plant[] = selectBodyPlants(candidates, []);
  const first: Variant | undefined = await build('bodies-1', firstRound);
  const untried: Plant[] = candidates.filter((plant: Plant): boolean => !firstRound.includes(plant));
  const secondRound: Plant[] = selectBodyPlants(untried, first?.plants ?? []);
  return [
    first,
    secondRound.length < FEWEST_PLANTS_OF_A_SECOND_ROUND ? undefined : await build('bodies-2', secondRound),
    await build('getters', selectGetters(candidates, ownCode)),
    await build('imports', selectImports(candidates)),
  ].filter((variant): variant is Variant => variant !== undefined);
}
