// npm run parsers: holds miscall's parser against tree-sitter's and rustc's, on the sweep's crates. See docs/syntax.md.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Command } from 'commander';
import { loadSecondParser } from '../../src/sources/second-parser.js';
import { confirmedMistakes, type SecondParser } from '../../src/syntax/damage/second-opinion.js';
import { scanTokens } from '../../src/syntax/damage/token-errors.js';
import { SourceFile } from '../../src/syntax/source-file.js';
import type { Edition } from '../../src/syntax/tokens.js';
import { damageOf, rustcParser, type RustcParser, type Source } from './parsers/judges.js';
import { MUTATIONS, type Trial, trial } from './parsers/mutations.js';
import { shuffled } from './plant/seeded.js';
import { rustFiles } from './support/cache.js';
import { folderName, named } from './support/crates.js';
import { listSection, table } from './support/markdown.js';
import { commaList, positiveInteger, runTool } from './support/options.js';
import { prepare } from './sweep/prepare.js';
import { CRATE_SETS, cratesIn } from './sweep/sets.js';

const MOST_LISTED: number = 60;
/** In characters. Larger files are generated tables, which would take most of the time. */
const LARGEST_MUTATED: number = 100_000;

interface File extends Omit<Source, 'text'> {
  path: string;
}

const options = new Command('parsers')
  .description("Compares miscall's parser with tree-sitter's, with rustc as the judge.")
  .option('--only <crates>', 'only these crates, with commas between', commaList)
  .option('--mutate <files>', 'instead, damage so many files in each way, and check the findings', positiveInteger)
  .option('--toolchain <name>', "the judge's toolchain (default: rustup's default)")
  .parse()
  .opts<{ only?: string[]; mutate?: number; toolchain?: string }>();

await runTool(async (): Promise<boolean> => {
  const crates = named(cratesIn(CRATE_SETS), options.only);
  const files: File[] = [];
  for (const crate of crates) {
    const folder: string = await prepare(crate);
    const edition = Number(/^edition = "(\d+)"/m.exec(readFileSync(join(folder, 'Cargo.toml'), 'utf8'))?.[1] ?? 2015);
    for (const path of rustFiles(folder))
      files.push({ name: `${folderName(crate)}/${path}`, path: join(folder, path), edition: edition as Edition });
  }
  console.log(`${String(crates.length)} crates, ${String(files.length)} files\n`);
  const judges = [await loadSecondParser(), rustcParser(options.toolchain)] as const;
  return options.mutate === undefined ? compare(files, ...judges) : mutate(files, options.mutate, ...judges);
});

function read({ name, path, edition }: File): Source {
  return { name, edition, text: readFileSync(path, 'utf8').replace(/^\uFEFF/, '') };
}

function compare(files: readonly File[], second: SecondParser, rustc: RustcParser): boolean {
  const counts = new Map<string, [valid: number, invalid: number]>(
    ['both', 'only miscall', 'only tree-sitter'].map((who: string) => [who, [0, 0]]),
  );
  const rejected: string[] = [];
  const accepted: string[] = [];
  const inMacros: string[] = [];
  const falseAlarms: string[] = [];
  for (const file of files) {
    const source: Source = read(file);
    const damage = damageOf(source);
    const items = damage.items.filter(
      ({ faults, gaps }) => gaps.length > 0 || faults.some(({ cause }) => cause !== 'macro'),
    );
    // The scan runs only on damaged files, but must be right about the rest of them.
    const { error } = scanTokens(new SourceFile(source.name, source.text));
    const ours: boolean = items.length > 0 || damage.fatal !== undefined || error !== undefined;
    const theirs: boolean = second(source.text) !== 'parses';
    const [first] = ours ? items : damage.items;
    const place: string = `${file.name}:${String(first?.file.lineAt(first.faults[0]?.offset ?? first.start) ?? 1)}`;
    if (!ours && first) inMacros.push(place);
    if (!ours && !theirs) continue;
    const isValid: boolean = rustc(source).length === 0;
    const row = counts.get(ours && theirs ? 'both' : ours ? 'only miscall' : 'only tree-sitter');
    if (row) row[isValid ? 0 : 1]++;
    if (ours === isValid) (ours ? rejected : accepted).push(place);
    if (isValid && confirmedMistakes(damage, second).length > 0) falseAlarms.push(place);
  }
  const rows = [...counts].map(([who, row]) => [who, ...row]);
  const sections: string[] = [
    table(['rejected by', 'rustc accepts', 'rustc rejects'], rows),
    ...listSection('False alarms', falseAlarms),
    ...listSection('miscall rejects, and rustc accepts', rejected, MOST_LISTED),
    ...listSection('miscall accepts, and both others reject', accepted, MOST_LISTED),
    ...listSection("Arguments that a macro with a name of std's does not take", inMacros, MOST_LISTED),
  ];
  console.log(sections.join('\n\n'));
  return rejected.length === 0;
}

function mutate(files: readonly File[], count: number, second: SecondParser, rustc: RustcParser): boolean {
  const trials = new Map<string, Trial[]>(MUTATIONS.map((mutation) => [mutation, []]));
  let done: number = 0;
  for (const file of shuffled(files, ({ name }): string => name)) {
    const source: Source = read(file);
    if (source.text.length > LARGEST_MUTATED || rustc(source).length > 0) continue;
    for (const mutation of MUTATIONS) {
      const made: Trial | undefined = trial(source, mutation, 0, second, rustc);
      if (made) trials.get(mutation)?.push(made);
    }
    if (++done === count) break;
  }
  const rows = [...trials].map(([mutation, all]) => {
    const errors: Trial[] = all.filter(({ outcome }): boolean => outcome !== 'harmless');
    const ending = (outcome: Trial['outcome']): number => all.filter((each) => each.outcome === outcome).length;
    const withFix: number = all.filter(({ hasFix }): boolean => hasFix).length;
    return [mutation, all.length, errors.length, ending('found'), withFix, ending('listed'), ending('unseen')];
  });
  const all: Trial[] = [...trials.values()].flat();
  const faults: string[] = all.flatMap((each) => each.faults.map((fault): string => `${fault}: ${each.description}`));
  const unseen: string[] = all.flatMap(({ outcome, description }) => (outcome === 'unseen' ? description : []));
  const sections: string[] = [
    table(['mutation', 'made', 'rustc rejects', 'finding', 'with a proposed fix', 'skipped', 'unseen'], rows),
    ...listSection('Faults', faults, MOST_LISTED),
    ...listSection('Unseen', unseen, MOST_LISTED),
  ];
  console.log(sections.join('\n\n'));
  return faults.length === 0;
}
