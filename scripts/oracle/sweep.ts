// npm run sweep: runs miscall on published code as it is, where it should find nothing. See docs/accuracy.md.
import { writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { Command, InvalidArgumentError } from 'commander';
import { cachePath, writeJson } from './support/cache.js';
import { named } from './support/crates.js';
import { check, findCli, MODES, type CheckRun, type Mode } from './support/miscall.js';
import { commaList, listOf, positiveInteger, runTool } from './support/options.js';
import { inParallel, messageOf } from './support/process.js';
import { isClean, judge, sweepReport, verdictOn, type SweepResult } from './sweep/report.js';
import {
  CRATE_SETS,
  cratesIn,
  crateSubject,
  exampleSubjects,
  SETS,
  type SetName,
  type Subject,
  type SweptCrate,
} from './sweep/sets.js';
import { readTrueMistakes, type TrueMistake } from './sweep/true-mistakes.js';

const MOST_LISTED: number = 40;

interface Options {
  set?: SetName[];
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
  .description('Looks for false alarms and crashes on unmodified code.')
  .option('--set <sets>', `only these of ${SETS.join(', ')}`, listOf(SETS))
  .option('--only <crates>', 'only these crates, with commas between', commaList)
  .option('--range <first-last>', 'only these positions in the lists of crates, from 1, such as 1-100', parseRange)
  .option('--mode <modes>', "with or without the dependencies' source", listOf(MODES), [...MODES])
  .option('--cli <path>', 'the bundle to measure (default: dist/cli.js)')
  .option('--prepare', 'only download')
  .option('--jobs <count>', 'crates at a time', positiveInteger, availableParallelism())
  .option('--timeout <seconds>', 'for one run of miscall', positiveInteger, 120)
  .option('--out <path>', 'where to write PATH.json and PATH.md', cachePath('results', 'sweep'))
  .parse()
  .opts<Options>();

await runTool(async (): Promise<boolean> => {
  const subjects: Subject[] = await chosenSubjects();
  const cli: string | undefined = options.prepare ? undefined : findCli(options.cli);
  const results: SweepResult[] = [];
  const unprepared: string[] = [];
  let done: number = 0;

  await inParallel(subjects, options.jobs, async (subject: Subject): Promise<void> => {
    const folder: string | undefined = await subject.prepare().catch((error: unknown): undefined => {
      unprepared.push(`${subject.name}: ${messageOf(error)}`);
    });
    const notes: string[] = [];
    if (folder !== undefined && cli !== undefined) {
      for (const mode of subject.modes) {
        const run: CheckRun = await check({ cli, folder, mode, timeoutSeconds: options.timeout });
        results.push(await judge(subject, folder, mode, run));
        const outcome: string = run.result === 'report' ? `${String(run.report.findings.length)} found` : run.result;
        notes.push(`${mode}: ${outcome}, ${run.seconds.toFixed(1)} s`);
      }
      writeJson(`${options.out}.json`, { version: 1, results });
      writeFileSync(`${options.out}.md`, `${sweepReport(results, Infinity)}\n`);
    }
    console.error([`[${String(++done)}/${String(subjects.length)}] ${subject.name}`, ...notes].join('  '));
  });

  if (results.length > 0) console.log(`${sweepReport(results, MOST_LISTED)}\n\nIn full: ${options.out}.md`);
  if (unprepared.length > 0) throw new Error(`some crates could not be prepared:\n${unprepared.join('\n')}`);
  return isClean(verdictOn(results));
});

async function chosenSubjects(): Promise<Subject[]> {
  const sets: readonly SetName[] = options.set ?? (options.only || options.range ? CRATE_SETS : SETS);
  const all: SweptCrate[] = cratesIn(sets);
  const [first, last] = options.range ?? [1, all.length];
  const known: TrueMistake[] = readTrueMistakes();
  const subjects: Subject[] = [
    ...named(all.slice(first - 1, last), options.only).map((crate) => crateSubject(crate, options.mode, known)),
    ...(await exampleSubjects(sets)),
  ];
  if (subjects.length === 0) throw new Error(`nothing is selected; these sets have ${String(all.length)} crates`);
  return subjects;
}

function parseRange(value: string): [number, number] {
  const [first = 0, last = 0] = /^(\d+)-(\d+)$/.exec(value)?.slice(1).map(Number) ?? [];
  if (first < 1 || last < first) throw new InvalidArgumentError('Give two positions from 1, such as 1-100.');
  return [first, last];
}
