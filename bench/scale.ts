import { writeFileSync } from 'node:fs';
import { readSources } from '../scripts/oracle/plant/workbench.js';
import { table, type Cell } from '../scripts/oracle/support/markdown.js';
import { lineCount } from './subjects.js';
import { median, medianOf, ratio, showRatio, showTime, timeChange, weighMiscall } from './timing.js';
import type { Setup, Time, Timed } from './timing.js';
import { oneFileCrate, SMALL_CHANGE, workspace, type Project } from './workspaces.js';

interface ScaleTimes {
  name: string;
  lines: number;
  change: Time;
  whole: Time;
  peakBytes: number;
}

export async function scaleProjects(): Promise<Record<'oneFile' | 'small' | 'large', Project>> {
  return { oneFile: await oneFileCrate(), small: await workspace(1), large: await workspace(10) };
}

/** How time and memory grow from one file to a workspace of 500,000 lines. */
export async function benchScale({ repeats, slowRepeats }: Setup, cli: string): Promise<string> {
  async function time(name: string, { folder, changedFile }: Project): Promise<ScaleTimes> {
    console.error(`scale: ${name}`);
    const runs: Timed[] = [];
    for (let repeat: number = 0; repeat < slowRepeats; repeat++) runs.push(await weighMiscall(cli, folder));
    writeFileSync(changedFile, SMALL_CHANGE.after);
    const change: Time = await medianOf(repeats, (): Promise<Time> => timeChange(cli, folder, 1));
    writeFileSync(changedFile, SMALL_CHANGE.before);
    return {
      name,
      lines: lineCount(readSources(folder)),
      change,
      whole: median(runs.map(({ seconds }): number => seconds)),
      peakBytes: Math.max(...runs.map(({ peakBytes }): number => peakBytes)),
    };
  }
  const projects = await scaleProjects();
  const oneFile: ScaleTimes = await time('one file', projects.oneFile);
  const small: ScaleTimes = await time('3 crates', projects.small);
  const large: ScaleTimes = await time('30 crates', projects.large);
  const rows: Cell[][] = [oneFile, small, large].map(({ name, lines, change, whole, peakBytes }): Cell[] => [
    name,
    lines.toLocaleString('en'),
    showTime(change),
    showTime(whole),
    `${(peakBytes / 1e6).toFixed(0)} MB`,
  ]);
  const ratios: Cell[][] = [
    ['the small change: 30 crates / one file', showRatio(ratio(large.change, oneFile.change))],
    ['the whole project: 30 crates / 3 crates', showRatio(ratio(large.whole, small.whole))],
  ];
  return [
    table(['project', 'lines', 'a small change', 'the whole project', 'peak memory'], rows),
    table(['times', 'ratio'], ratios),
  ].join('\n\n');
}
