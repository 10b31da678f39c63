import type { CrateInfo } from '../cargo/crate-graph.js';
import type { DetailedFinding, LineRange, Range, Skipped, Stats } from '../diagnostics/finding.js';
import type { StdIndex } from '../resolve/std/std-index.js';
import type { ParseCache } from '../syntax/parse-cache.js';
import type { Objection } from '../verify/objection.js';
import type { FileDamage } from './damage.js';

/** The whole file, or the items that touch one of `lines` or contain one of `names` as a word. */
export type Selection = 'all' | { lines: readonly LineRange[]; names: readonly string[] };

export interface FileRequest {
  path: string;
  selection: Selection;
  /** The targets that may hold the file, the library first. A file that none of them reaches is not checked. */
  crates: readonly CrateInfo[];
}

export interface CheckRequest {
  files: readonly FileRequest[];
  std: StdIndex;
  /** Procedural macros that the project declares harmless, as `name` or `crate::name`. */
  harmlessMacros: readonly string[];
  /** Share it between runs over mostly the same text: a base and its head, or before and after a download. */
  parses: ParseCache;
  /**
   * `explain` runs the same passes, and also returns every member access as `miscall why` shows it. `audit` returns
   * objections in place of findings, for verifying a fix.
   */
  mode?: 'explain' | 'audit';
  onFile?: (path: string) => void;
}

export interface SiteExplanation {
  file: string;
  range: Range;
  member: string;
  kind: 'method' | 'field' | 'path';
  receiverType: string;
  /** The autoderef steps, from the receiver's type on. */
  steps: string[];
  answer: 'found' | 'absent' | 'unsure';
  /** What was picked, what is wrong, or the reason for doubt. */
  detail: string;
}

export interface JudgedSite extends SiteExplanation {
  /** The enclosing item, as a finding's `Identity` names it. */
  item: string;
}

export interface CheckResult {
  /** In order of file and position. `// miscall-ignore` comments are already honoured. */
  findings: DetailedFinding[];
  skipped: Skipped[];
  /** The selected code that does not parse. It is in neither `findings` nor `skipped` yet. */
  damage: FileDamage[];
  stats: Stats;
  /** The files that a target was found to hold. */
  reached: Set<string>;
  /** Of the others, those whose `mod` may be in code that cannot be read. */
  hidden: Set<string>;
  /** Only in the mode `explain`. */
  sites: JudgedSite[];
  /** Only in the mode `audit`. */
  objections: Objection[];
}

export function emptyResult(): CheckResult {
  return {
    findings: [],
    skipped: [],
    damage: [],
    stats: { files: 0, sites: 0, unsure: 0 },
    reached: new Set(),
    hidden: new Set(),
    sites: [],
    objections: [],
  };
}
