// npm run oracle: plants mistakes in published crates, and measures miscall against rustc. See docs/accuracy.md.
import { writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { Command, Option } from 'commander';
import type { Parser } from 'web-tree-sitter';
import { HELD_OUT_CRATES, QUICK_CRATE_NAMES, TUNING_CRATES, type OracleCrate } from './crates.js';
import { measure, type Measurement } from './measure/measure.js';
import { details, faults, summary } from './measure/report.js';
import { KINDS, type Kind, type Variant } from './plant/model.js';
import { loadParser } from './plant/rust-tree.js';
import { variantsOf } from './plant/variants.js';
import { cachePath, writeJson } from './support/cache.js';
import { named } from './support/crates.js';
import { findCli, MODES, type Mode } from './support/miscall.js';
import { commaList, listOf, positiveInteger, runTool } from './support/options.js';
import { inParallel } from './support/process.js';

const QUICK_FLOOR: number = 0.9;

interface Options {
  heldOut?: true;
  quick?: true;
  only?: string[];
  kind: Kind[];
  mode: Mode[];
  cli?: string;
  fixCheck: boolean;
  reasons: boolean;
  prepare?: true;
  jobs: number;
  timeout: number;
  out: string;
}

const options: Options = new Command('oracle')
  .description('Measures miscall on mistakes that are planted in published crates and confirmed by rustc.')
  .option('--held-out', 'use the crates that are kept aside, not the tuning crates')
  .addOption(
    new Option('--quick', `a slice for CI, which fails if under ${String(QUICK_FLOOR)} of the field calls are found`) //
      .conflicts(['heldOut', 'only', 'kind', 'mode', 'fixCheck']),
  )
  .option('--only <crates>', 'only these crates, with commas between', commaList)
  .option('--kind <kinds>', 'only these mistakes', listOf(KINDS), [...KINDS])
  .option('--mode <modes>', "with or without the dependencies' source", listOf(MODES), [...MODES])
  .option('--cli <path>', 'the bundle to measure (default: dist/cli.js)')
  .option('--no-fix-check', 'do not compile the fixes')
  .option('--no-reasons', 'do not ask why each miss was missed')
  .option('--prepare', 'only download, build and plant')
  .option('--jobs <count>', 'crates at a time', positiveInteger, availableParallelism())
  .option('--timeout <seconds>', 'for one run of miscall', positiveInteger, 120)
  .option('--out <path>', 'where to write PATH.json and PATH.md', cachePath('results', 'oracle'))
  .parse()
  .opts<Options>();

await runTool(async (): Promise<boolean> => {
  const pool: readonly OracleCrate[] = options.heldOut ? HELD_OUT_CRATES : TUNING_CRATES;
  const crates: OracleCrate[] = named(pool, options.quick ? QUICK_CRATE_NAMES : options.only);
  const cli: string | undefined = options.prepare ? undefined : findCli(options.cli);
  const parser: Parser = await loadParser();
  const measurements: Measurement[] = [];
  let done: number = 0;
  await inParallel(crates, options.jobs, async (crate: OracleCrate): Promise<void> => {
    const variants: Variant[] = await variantsOf(crate, parser);
    if (cli !== undefined) measurements.push(...(await measureCrate(crate, variants, cli)));
    console.error(`[${String(++done)}/${String(crates.length)}] ${crate.name}`);
  });
  if (cli === undefined) return true;

  measurements.sort((a, b): number => a.crate.localeCompare(b.crate, 'en'));
  writeJson(`${options.out}.json`, { version: 1, measurements });
  writeFileSync(`${options.out}.md`, `${details(measurements)}\n`);
  console.log(`${summary(measurements)}\n\nEvery miss, and the figures of each crate: ${options.out}.md`);
  const found: string[] = faults(measurements, options.quick ? QUICK_FLOOR : undefined);
  for (const fault of found) console.error(`failed: ${fault}`);
  return found.length === 0;
});

async function measureCrate(crate: OracleCrate, variants: readonly Variant[], cli: string): Promise<Measurement[]> {
  const measurements: Measurement[] = [];
  for (const variant of variants.filter(({ sites }): boolean =>
    sites.some(({ kind }) => options.kind.includes(kind)),
  )) {
    for (const mode of options.mode) {
      // Without the dependencies the reason is nearly always just that, so it is asked for only on its own.
      const reasons: boolean = options.reasons && (mode === 'with' || options.mode.length === 1);
      const { kind: kinds, fixCheck, timeout: timeoutSeconds } = options;
      measurements.push(await measure(crate, variant, { cli, mode, kinds, fixCheck, reasons, timeoutSeconds }));
    }
  }
  return measurements;
}
