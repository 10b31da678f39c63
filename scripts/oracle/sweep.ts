// npm run sweep: runs miscall on published crates as they are, where it should find nothing. See docs/accuracy.md.
import { readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { Command, InvalidArgumentError } from 'commander';
import { cachePath, writeJson } from './support/cache.js';
import { named, parseCrateList, type PinnedCrate } from './support/crates.js';
import { check, findCli, MODES, type CheckRun, type Mode } from './support/miscall.js';
import { commaList, listOf, positiveInteger, runTool } from './support/options.js';
import { inParallel, messageOf } from './support/process.js';
import { prepare } from './sweep/prepare.js';
import { isClean, sweepReport, verdictOn, type SweepResult } from './sweep/report.js';
import { readTrueMistakes, type TrueMistake } from './sweep/true-mistakes.js';

const MOST_LISTED: number = 40;

interface Options {
  only?: string[];
  range?: [first: number, last: number];
  mode: Mode[];
  cli?: string;
  prepare?: true;
  jobs: number;
  timeout: number;
  out: string;
}

const options: Options = new Command('sweep')
  .description('Looks for false alarms and crashes on unmodified crates.')
  .option('--only <crates>', 'only these crates, with commas between', commaList)
  .option('--range <first-last>', 'only these positions in the list, from 1, such as 1-100', parseRange)
  .option('--mode <modes>', "with or without the dependencies' source", listOf(MODES), [...MODES])
  .option('--cli <path>', 'the bundle to measure (default: dist/cli.js)')
  .option('--prepare', 'only download')
  .option('--jobs <count>', 'crates at a time', positiveInteger, availableParallelism())
  .option('--timeout <seconds>', 'for one run of miscall', positiveInteger, 120)
  .option('--out <path>', 'where to write PATH.json and PATH.md', cachePath('results', 'sweep'))
  .parse()
  .opts<Options>();

await runTool(async (): Promise<boolean> => {
  const all: PinnedCrate[] = parseCrateList(readFileSync(new URL('sweep/crates.txt', import.meta.url), 'utf8'));
  const [first, last] = options.range ?? [1, all.length];
  const crates: PinnedCrate[] = named(all.slice(first - 1, last), options.only);
  if (crates.length === 0) throw new Error(`no crate is selected; the list has ${String(all.length)}`);
  const cli: string | undefined = options.prepare ? undefined : findCli(options.cli);
  const known: TrueMistake[] = readTrueMistakes();
  const results: SweepResult[] = [];
  const unfetched: string[] = [];
  let done: number = 0;

  await inParallel(crates, options.jobs, async (pinned: PinnedCrate): Promise<void> => {
    const crate: string = `${pinned.name}@${pinned.version}`;
    const folder: string | undefined = await prepare(pinned).catch((error: unknown): undefined => {
      unfetched.push(`${crate}: ${messageOf(error)}`);
    });
    const notes: string[] = [];
    if (folder !== undefined && cli !== undefined) {
      for (const mode of options.mode) {
        const run: CheckRun = await check({ cli, folder, mode, timeoutSeconds: options.timeout });
        results.push({ crate, folder, mode, run });
        const outcome: string = run.result === 'report' ? `${String(run.report.findings.length)} found` : run.result;
        notes.push(`${mode}: ${outcome}, ${run.seconds.toFixed(1)} s`);
      }
      writeJson(`${options.out}.json`, { version: 1, results });
      writeFileSync(`${options.out}.md`, `${sweepReport(results, known, Infinity)}\n`);
    }
    console.error([`[${String(++done)}/${String(crates.length)}] ${crate}`, ...notes].join('  '));
  });

  if (results.length > 0) console.log(`${sweepReport(results, known, MOST_LISTED)}\n\nIn full: ${options.out}.md`);
  if (unfetched.length > 0) throw new Error(`some crates could not be fetched:\n${unfetched.join('\n')}`);
  return isClean(verdictOn(results, known));
});

function parseRange(value: string): [number, number] {
  const [first = 0, last = 0] = /^(\d+)-(\d+)$/.exec(value)?.slice(1).map(Number) ?? [];
  if (first < 1 || last < first) throw new InvalidArgumentError('Give two positions from 1, such as 1-100.');
  return [first, last];
}
