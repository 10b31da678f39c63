import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Selection } from '../check/request.js';
import { placesOf } from '../driver/places.js';
import { readSettings } from '../driver/read-settings.js';
import { run } from '../driver/run.js';
import { formatSite } from '../report/explanation.js';
import { describeUnread } from '../report/human.js';
import { printable, printableJson } from '../report/terminal.js';
import { DiskTree, treePath } from '../sources/disk-tree.js';
import { UsageError } from '../sources/errors.js';
import { withDependencies } from './dependencies.js';
import { EXIT, type Io, paintFor } from './io.js';

export interface WhyFlags {
  offline?: boolean;
  format: 'human' | 'json';
}

export async function runWhy(location: string, { offline, format }: WhyFlags, io: Io): Promise<number> {
  // A column is accepted, so that a location can be pasted from a report.
  const [, typedPath, digits] = /^(.+\.rs):([1-9]\d*)(?::\d+)?$/.exec(location) ?? [];
  const cwd = realpathSync.native(io.cwd);
  const [place] = typedPath === undefined ? [] : placesOf(cwd, [typedPath]);
  if (!place) throw new UsageError(`expected FILE:LINE, such as src/main.rs:12, not \`${location}\``);
  const { root, paths } = place;
  const [path = ''] = paths;
  const line = Number(digits);
  const tree = new DiskTree(root, 'anywhere');
  const content = tree.read(path);
  if (content.kind !== 'text')
    throw new UsageError(`${typedPath}: ${'reason' in content ? content.reason : 'not a file'}`);
  const lineCount = content.text.replace(/\n$/, '').split('\n').length;
  if (line > lineCount) throw new UsageError(`${typedPath} ends at line ${lineCount}`);

  const settings = await readSettings(tree, { ignore: [] });
  const files = new Map<string, Selection>([[path, { lines: [{ first: line, last: line }], names: [] }]]);
  const options = { head: tree, subject: { explain: files }, paths, settings, trustedRoot: root };
  const analysis = await withDependencies(offline, io, (shared) => run({ ...options, ...shared }));
  const respell = <T extends { file: string }>(each: T): T => ({
    ...each,
    file: treePath(cwd, resolve(root, each.file)),
  });
  const sites = analysis.sites.filter((site) => site.file === path && site.range.start.line === line).map(respell);
  const skipped = analysis.skipped.map(respell);
  if (format === 'json') {
    io.stdout.write(printableJson({ version: 1, sites, skipped, unread: analysis.unread }));
    return EXIT.clean;
  }
  const notes = [...skipped.map(({ file, reason }) => `skipped ${file}: ${reason}`), ...describeUnread(analysis)];
  if (sites.length === 0 && analysis.stats.files > 0) notes.unshift(NO_SITES);
  const blocks = sites.map((site) => formatSite(site, paintFor(io.stdout, io)));
  io.stdout.write([...blocks, ...notes.map((note) => `${printable(note)}\n`)].join('\n'));
  return EXIT.clean;
}

const NO_SITES =
  'miscall sees no member access on this line. It may be inside a macro that cannot be expanded, or in code that no configuration compiles.';
