import type { Completeness, DetailedFinding, Skipped, Stats } from '../diagnostics/finding.js';
import type { Rulings } from './claims.js';

/** What checking a commit came to. Plain data, so that it can cross from a worker thread. */
export interface Inspection {
  readonly head: string;
  /** The commit that it was compared with; undefined when everything was checked. */
  readonly base: string | undefined;
  readonly findings: readonly DetailedFinding[];
  /** The text of each file that a finding or a fix lies in. */
  readonly texts: ReadonlyMap<string, string>;
  /** What became of the mistakes that earlier reviews name, and that are not among the findings. */
  readonly rulings: Rulings;
  readonly completeness: Completeness;
  /** What was looked for. */
  readonly rules: readonly DetailedFinding['rule'][];
  readonly skipped: readonly Skipped[];
  readonly stats: Stats;
  readonly unread: readonly { readonly name: string; readonly version: string; readonly reason: string }[];
  /** The `label` setting. */
  readonly label: string | undefined;
  /** What is wrong with the settings file. */
  readonly problems: readonly string[];
  /** Anything else that a reader of the summary should know. Plain text with code in backticks. */
  readonly notes: readonly string[];
}
