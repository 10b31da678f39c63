import { rmSync } from 'node:fs';
import type { Parser } from 'web-tree-sitter';
import { isBodyPlant, type BodyPlant, type FunctionInfo } from '../scripts/oracle/plant/model.js';
import { loadParser } from '../scripts/oracle/plant/rust-tree.js';
import { survey } from '../scripts/oracle/plant/survey.js';
import { variantsOf } from '../scripts/oracle/plant/variants.js';
import { writeSources } from '../scripts/oracle/plant/workbench.js';
import { cachePath } from '../scripts/oracle/support/cache.js';
import { table, type Cell } from '../scripts/oracle/support/markdown.js';
import { runOrFail } from '../scripts/oracle/support/process.js';
import { applyFileEdits, textOf, type FileEdit } from '../scripts/oracle/support/text.js';
import type { Subject } from './subjects.js';
import {
  geometricMean,
  median,
  medianOf,
  ratio,
  showRatio,
  showTime,
  timeChange,
  type Setup,
  type Time,
} from './timing.js';

interface ChangeTimes {
  name: string;
  harmless: Time;
  mistaken: Time;
  cold: Time;
  warm: Time;
}

/** `check --base HEAD` on a one-line change, beside `cargo check` from nothing and after the same edit. */
export async function benchChange(subjects: readonly Subject[], setup: Setup): Promise<string> {
  const parser: Parser = await loadParser();
  const all: ChangeTimes[] = [];
  for (const subject of subjects) all.push(await timeSubject(subject, setup, parser));
  const ratios = ({ harmless, mistaken, cold, warm }: ChangeTimes): (number | undefined)[] => [
    ratio(cold, harmless),
    ratio(warm, harmless),
    ratio(warm, mistaken),
  ];
  const rows: Cell[][] = all.map((times: ChangeTimes): Cell[] => [
    times.name,
    ...[times.harmless, times.mistaken, times.cold, times.warm].map(showTime),
    ...ratios(times).map(showRatio),
  ]);
  const means: Cell[] = [0, 1, 2].map((at): Cell => showRatio(geometricMean(all.map((times) => ratios(times)[at]))));
  const header: string[] = ['crate', 'miscall', 'miscall, with a mistake', 'cold `cargo check`', 'warm `cargo check`'];
  return table(
    [...header, 'cold / miscall', 'warm / miscall', 'warm / with a mistake'],
    [...rows, ['geometric mean', '', '', '', '', ...means]],
  );
}

async function timeSubject({ crate, folder, sources }: Subject, setup: Setup, parser: Parser): Promise<ChangeTimes> {
  console.error(`one-line change: ${crate.name}`);
  // Each repeat edits another function: those in which the oracle planted its first field calls.
  const plants: BodyPlant[] = (await variantsOf(crate, parser))
    .flatMap(({ plants: planted }): BodyPlant[] => planted.filter(isBodyPlant))
    .filter(({ kind }): boolean => kind === 'field-call')
    .slice(0, setup.repeats);
  const target: string = cachePath('bench', 'cargo-target');
  const cargo = async (): Promise<number> => {
    const args: string[] = ['check', '--locked', '--offline', '--features', (crate.features ?? []).join(',')];
    return (await runOrFail('cargo', args, { cwd: folder, env: { CARGO_TARGET_DIR: target } })).seconds;
  };
  const cold: Time = await medianOf(setup.peers ? setup.slowRepeats : 0, (): Promise<number> => {
    rmSync(target, { recursive: true, force: true });
    return cargo();
  });

  const harmless: Time[] = [];
  const mistaken: Time[] = [];
  const warm: Time[] = [];
  const edits: FileEdit[] = [];
  for (const plant of plants) {
    const edit: FileEdit = harmlessEdit(plant, textOf(sources, plant.file), parser);
    if (setup.cli !== undefined) {
      writeSources(folder, applyFileEdits(sources, [edit]));
      harmless.push(await timeChange(setup.cli, folder, 0));
      writeSources(folder, applyFileEdits(sources, plant.edits));
      mistaken.push(await timeChange(setup.cli, folder, 1));
    }
    if (setup.peers) {
      // The earlier edits stay, so that this one alone is new to rustc.
      edits.push(edit);
      writeSources(folder, applyFileEdits(sources, edits));
      warm.push(await cargo());
    }
  }
  writeSources(folder, sources);
  rmSync(target, { recursive: true, force: true });
  return { name: crate.name, harmless: median(harmless), mistaken: median(mistaken), cold, warm: median(warm) };
}

function harmlessEdit({ file, function: { start } }: BodyPlant, text: string, parser: Parser): FileEdit {
  const { functions } = survey(parser, new Map([[file, text]]));
  const owner: FunctionInfo | undefined = functions.find((info): boolean => info.start === start);
  if (owner === undefined) throw new Error(`${file} has no function where the oracle planted`);
  return { file, start: owner.bodyStart, end: owner.bodyStart, text: ' let _ = "edited".len();' };
}
