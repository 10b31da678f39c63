import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { cachePath } from '../scripts/oracle/support/cache.js';
import { table, type Cell } from '../scripts/oracle/support/markdown.js';
import { runOrFail } from '../scripts/oracle/support/process.js';
import { diagnose, verifyRustAnalyzer, warmRustAnalyzer } from './rust-analyzer.js';
import { lineCount, type Subject } from './subjects.js';
import { geometricMean, medianOf, ratio, showRatio, showTime, timeMiscall, type Setup, type Time } from './timing.js';

/** `check` on a whole crate, beside `rust-analyzer diagnostics .`. */
export async function benchWholeCrate(subjects: readonly Subject[], setup: Setup): Promise<string> {
  const { cli, peers, rustAnalyzer } = setup;
  const peerName: string = peers ? await verifyRustAnalyzer(rustAnalyzer) : 'rust-analyzer';
  const rows: Cell[][] = [];
  const ratios: (number | undefined)[] = [];
  for (const { crate, folder, sources } of subjects) {
    console.error(`whole crate: ${crate.name}`);
    const ours: Time = cli === undefined ? undefined : await medianOf(setup.repeats, () => timeMiscall(cli, folder));
    if (peers) await warmRustAnalyzer(rustAnalyzer, peerName, folder);
    const theirs: Time = await medianOf(
      peers ? setup.slowRepeats : 0,
      async (): Promise<number> => (await diagnose(rustAnalyzer, folder)).seconds,
    );
    ratios.push(ratio(theirs, ours));
    const lines: string = lineCount(sources).toLocaleString('en');
    rows.push([`${crate.name} ${crate.version}`, lines, showTime(ours), showTime(theirs), showRatio(ratios.at(-1))]);
  }
  return table(
    ['crate', 'lines', 'miscall', peerName, 'rust-analyzer / miscall'],
    [...rows, ['geometric mean', '', '', '', showRatio(geometricMean(ratios))]],
  );
}

/** What no checker in Node can go below: starting, and parsing the crate's files. */
export async function benchFloors(subjects: readonly Subject[], { repeats }: Setup): Promise<string> {
  const beside = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
  const parse: string = cachePath('bench', 'parse.mjs');
  await build({
    entryPoints: [beside('floors/parse.ts')],
    outfile: parse,
    bundle: true,
    platform: 'node',
    format: 'esm',
  });
  const rows: Cell[][] = [];
  for (const { crate, folder, sources } of subjects) {
    console.error(`floors: ${crate.name}`);
    const time = async (...args: string[]): Promise<Cell> =>
      showTime(await medianOf(repeats, async () => (await runOrFail(process.execPath, args, { cwd: folder })).seconds));
    const files: string[] = [...sources.keys()];
    rows.push([
      crate.name,
      await time('--eval', '0'),
      await time(parse, ...files),
      await time(beside('floors/tree-sitter.mjs'), ...files),
    ]);
  }
  return table(['crate', 'starting Node', "starting and miscall's parse", "starting and tree-sitter's parse"], rows);
}
