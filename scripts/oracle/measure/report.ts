import { FIELD_CALL_KINDS, KINDS, type Kind } from '../plant/model.js';
import { listSection, share, sum, table, type Cell } from '../support/markdown.js';
import { MODES, type Mode } from '../support/miscall.js';
import type { Measurement, SiteResult } from './measure.js';
import { generalise } from './reasons.js';

const MOST_LISTED: number = 40;

/** The summary for the terminal and the docs. */
export function summary(measurements: readonly Measurement[]): string {
  return MODES.flatMap((mode: Mode): string[] => {
    const runs: Measurement[] = measurements.filter((run): boolean => run.mode === mode);
    if (runs.length === 0) return [];
    const tried: number = sum(runs.map(({ fixesTried }): number => fixesTried));
    const count = (list: ListName): number => lines(runs, list).length;
    return [
      `# Planted mistakes, ${mode} the dependencies' source`,
      recallTable(sitesOf(runs)),
      table(
        ['crates', 'false alarms', 'unjudged findings', 'fixes compiled by rustc', 'bad fixes', 'crashes and errors'],
        [[cratesOf(runs).length, count('falseAlarms'), count('unjudged'), tried, count('badFixes'), count('failures')]],
      ),
      ...listSection('False alarms', lines(runs, 'falseAlarms'), MOST_LISTED),
      ...listSection('Bad fixes', lines(runs, 'badFixes'), MOST_LISTED),
      ...listSection('Crashes, timeouts and internal errors', lines(runs, 'failures'), MOST_LISTED),
      ...listSection("Findings whose code is not rustc's", lines(runs, 'miscoded'), MOST_LISTED),
      ...reasonTable(sitesOf(runs)),
    ];
  }).join('\n\n');
}

/** The figures of each crate, and every miss under its reason. */
export function details(measurements: readonly Measurement[]): string {
  return MODES.flatMap((mode: Mode): string[] => {
    const runs: Measurement[] = measurements.filter((run): boolean => run.mode === mode);
    if (runs.length === 0) return [];
    const perCrate: Cell[][] = cratesOf(runs).map((crate: string): Cell[] => {
      const sites: SiteResult[] = sitesOf(runs.filter((run): boolean => run.crate === crate));
      return [crate, recall(ofKinds(sites, FIELD_CALL_KINDS)), recall(sites)];
    });
    const showMiss = ({ location, kind, source, reason }: SiteResult): string =>
      `${location} ${kind}\n${source}\n${reason ?? ''}`;
    return [
      `# Details, ${mode} the dependencies' source`,
      table(['crate', 'field calls found', 'all kinds found'], perCrate),
      ...rankMisses(sitesOf(runs)).flatMap(([reason, misses]) => listSection(reason, misses.map(showMiss))),
      ...listSection('Unjudged findings', lines(runs, 'unjudged')),
    ];
  }).join('\n\n');
}

/** What makes the run fail. `floor` is the least recall of field calls with the dependencies' source. */
export function faults(measurements: readonly Measurement[], floor: number | undefined): string[] {
  const names: [ListName, string][] = [
    ['falseAlarms', 'false alarms'],
    ['badFixes', 'bad fixes'],
    ['failures', 'crashes, timeouts or internal errors'],
  ];
  const found: string[] = names
    .filter(([list]): boolean => lines(measurements, list).length > 0)
    .map(([list, name]): string => `${name}: ${String(lines(measurements, list).length)}`);
  if (floor === undefined) return found;
  const calls: SiteResult[] = ofKinds(sitesOf(measurements.filter(({ mode }) => mode === 'with')), FIELD_CALL_KINDS);
  if (calls.length > 0 && calls.filter((site): boolean => site.found).length / calls.length >= floor) return found;
  return [...found, `field calls found: ${recall(calls)}, which is under the floor of ${String(floor)}`];
}

/** The commonest reason first. */
export function rankMisses(sites: readonly SiteResult[]): [string, SiteResult[]][] {
  const groups: Map<string, SiteResult[]> = new Map();
  for (const site of sites) {
    if (site.found || site.reason === undefined) continue;
    const reason: string = generalise(site.reason);
    groups.set(reason, [...(groups.get(reason) ?? []), site]);
  }
  return [...groups].sort(([, a], [, b]): number => b.length - a.length);
}

function recallTable(all: readonly SiteResult[]): string {
  const groups: [string, readonly Kind[]][] = [
    ['all field calls', FIELD_CALL_KINDS],
    ...[...new Set([...FIELD_CALL_KINDS, ...KINDS])].map((kind): [string, Kind[]] => [`\`${kind}\``, [kind]]),
    ['all kinds', KINDS],
  ];
  const rows: Cell[][] = groups.flatMap(([name, kinds]): Cell[][] => {
    const sites: SiteResult[] = ofKinds(all, kinds);
    if (sites.length === 0) return [];
    const found: SiteResult[] = sites.filter((site): boolean => site.found);
    return [
      [
        name,
        recall(sites),
        recall(sites.filter(({ plainSelf }): boolean => !plainSelf)),
        recall(sites.filter(({ inMacro }): boolean => inMacro)),
        share(found.filter(({ hasFix }): boolean => hasFix).length, found.length),
      ],
    ];
  });
  return table(['mistake', 'found', 'receiver not `self`', 'inside macro calls', 'findings with a fix'], rows);
}

function reasonTable(sites: readonly SiteResult[]): string[] {
  const rows: Cell[][] = rankMisses(sites).map(([reason, misses]): Cell[] => [misses.length, reason.slice(0, 140)]);
  return rows.length === 0 ? [] : ['## Reasons for misses', table(['misses', 'reason'], rows.slice(0, 25))];
}

type ListName = 'falseAlarms' | 'badFixes' | 'failures' | 'miscoded' | 'unjudged';

function lines(runs: readonly Measurement[], list: ListName): string[] {
  return runs.flatMap((run: Measurement): string[] => run[list]);
}

function sitesOf(runs: readonly Measurement[]): SiteResult[] {
  return runs.flatMap(({ sites }): SiteResult[] => sites);
}

function cratesOf(runs: readonly Measurement[]): string[] {
  return [...new Set(runs.map(({ crate }): string => crate))].sort();
}

function ofKinds(sites: readonly SiteResult[], kinds: readonly Kind[]): SiteResult[] {
  return sites.filter(({ kind }): boolean => kinds.includes(kind));
}

function recall(sites: readonly SiteResult[]): string {
  return share(sites.filter(({ found }): boolean => found).length, sites.length);
}
