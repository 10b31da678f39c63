import type { Completeness, Finding, Skipped, Stats } from '../diagnostics/finding.js';
import type { RuleName } from '../diagnostics/rule-list.generated.js';
export interface UnreadCrate {
    name: string;
    /** The locked version, or else the requirement. */
    version: string;
    reason: string;
}
/** What `miscall check --format json` prints. */
export interface Report {
    version: 1;
    /** An empty list of findings is a clean result only if this is `complete`. */
    completeness: Completeness;
    /** What was looked for: the rules that are on. */
    rules: RuleName[];
    /** In order of file and position. */
    findings: Finding[];
    /** What was not checked, and why. */
    skipped: Skipped[];
    /** The dependencies whose source was needed and not at hand. Calls that involve them count as unsure. */
    unread: UnreadCrate[];
    stats: Stats;
}
