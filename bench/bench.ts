// npm run bench: times whole processes side by side. See docs/speed.md.
import { availableParallelism, cpus, loadavg } from 'node:os';
import { Command, Option } from 'commander';
import { loadParser } from '../scripts/oracle/plant/rust-tree.js';
import { variantsOf } from '../scripts/oracle/plant/variants.js';
import { REPOSITORY } from '../scripts/oracle/support/cache.js';
import { named } from '../scripts/oracle/support/crates.js';
import { findCli } from '../scripts/oracle/support/miscall.js';
import { commaList, listOf, positiveInteger, runTool } from '../scripts/oracle/support/options.js';
import { runOrFail } from '../scripts/oracle/support/process.js';
import { benchChange } from './change.js';
import { verifyRustAnalyzer, warmRustAnalyzer } from './rust-analyzer.js';
import { benchScale, scaleProjects } from './scale.js';
import { BENCH_CRATES, prepareSubject, type Subject } from './subjects.js';
import type { Setup } from './timing.js';
import { benchFloors, benchWholeCrate } from './whole-crate.js';

const PARTS = ['change', 'whole', 'floors', 'scale'] as const;
const SIDES = ['miscall', 'peers'] as const;

interface Options {
  parts: (typeof PARTS)[number][];
  sides: (typeof SIDES)[number][];
  only?: string[];
  prepare?: true;
  repeats: number;
  slowRepeats: number;
  cli?: string;
  rustAnalyzer: string;
}

const options: Options = new Command('bench')
  .description('Times miscall beside cargo check and rust-analyzer.')
  .option('--parts <parts>', 'the tables to make, with commas between', listOf(PARTS), [...PARTS])
  .option('--sides <sides>', 'whom to time', listOf(SIDES), [...SIDES])
  .option('--only <crates>', 'only these crates', commaList)
  .option('--prepare', 'only download, plant and build what is not timed')
  .option('--repeats <count>', 'runs of each short process; the median counts', positiveInteger, 5)
  .option('--slow-repeats <count>', 'runs of a cold build, rust-analyzer and a whole workspace', positiveInteger, 1)
  .option('--cli <path>', 'the bundle to time (default: dist/cli.js)')
  .addOption(new Option('--rust-analyzer <path>', 'the program').env('RUST_ANALYZER').default('rust-analyzer'))
  .parse()
  .opts<Options>();

// Node parses these certificates before it runs any code, and no timed process makes a connection.
delete process.env['NODE_EXTRA_CA_CERTS'];

await runTool(async (): Promise<boolean> => {
  const { parts, sides } = options;
  const cli: string | undefined = sides.includes('miscall') && !options.prepare ? findCli(options.cli) : undefined;
  const setup: Setup = { ...options, cli, peers: sides.includes('peers') };
  console.log(await describeMachine());
  const subjects: Subject[] = [];
  if (parts.some((part): boolean => part !== 'scale')) {
    for (const crate of named(BENCH_CRATES, options.only)) subjects.push(await prepareSubject(crate));
  }
  if (options.prepare) return prepare(subjects, setup);
  if (parts.includes('change')) console.log(`\n## A one-line change\n\n${await benchChange(subjects, setup)}`);
  if (parts.includes('whole')) console.log(`\n## A whole crate\n\n${await benchWholeCrate(subjects, setup)}`);
  if (parts.includes('floors')) console.log(`\n## Floors\n\n${await benchFloors(subjects, setup)}`);
  if (parts.includes('scale') && cli !== undefined) console.log(`\n## Scale\n\n${await benchScale(setup, cli)}`);
  return true;
});

async function prepare(subjects: readonly Subject[], { peers, rustAnalyzer }: Setup): Promise<boolean> {
  const version: string | undefined = peers ? await verifyRustAnalyzer(rustAnalyzer) : undefined;
  for (const { crate, folder } of subjects) {
    console.error(`preparing: ${crate.name}`);
    await variantsOf(crate, await loadParser());
    if (version !== undefined) await warmRustAnalyzer(rustAnalyzer, version, folder);
  }
  if (options.parts.includes('scale')) await scaleProjects();
  return true;
}

async function describeMachine(): Promise<string> {
  const cargo: string = (await runOrFail('cargo', ['--version'], { cwd: REPOSITORY })).stdout.trim();
  const processor: string = `${String(availableParallelism())} cores of ${cpus()[0]?.model ?? 'an unknown processor'}`;
  return `${processor}; Node ${process.version}; ${cargo}; load ${(loadavg()[0] ?? 0).toFixed(1)} at the start.`;
}
