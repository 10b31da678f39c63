// Checks the bodies of one file, and gathers what is to be said of it.
import { implementedTrait } from '../infer/body.js';
import type { Site } from '../infer/facts.js';
import type { Inference } from '../infer/inference.js';
import type { ConstDef, FnDef, TraitDef, Unread } from '../resolve/defs.js';
import { bodyRewriteReason } from '../resolve/proc-macros.js';
import { diagnose } from '../rules/diagnose.js';
import type { DetailedFinding, Skipped } from '../rules/finding.js';
import { explain } from './explain.js';
import { bodiesIn } from './locate.js';
import type { CheckResult, FileRequest, SiteExplanation } from './request.js';
import { inferThoroughly, isFailure, isTrustworthy } from './settle.js';

export class FileReport {
  /** By the offset of the member's name. A macro may repeat its argument, but the author wrote it once. */
  private readonly findings = new Map<number, DetailedFinding>();
  private readonly isSure = new Map<number, boolean>();
  private readonly explanations = new Map<number, SiteExplanation>();
  private readonly skipped: Skipped[] = [];

  constructor(
    private readonly file: FileRequest,
    private readonly explains: boolean,
  ) {}

  /** An internal error costs only the piece of work in which it happened. */
  guard<Result>(what: string, work: () => Result): Result | undefined {
    try {
      return work();
    } catch (error) {
      const message = error instanceof Error ? error.message : String(error);
      this.skipped.push({ file: this.file.path, reason: `internal error while checking ${what}: ${message}` });
      return undefined;
    }
  }

  checkBody(def: FnDef | ConstDef, enclosingTraits: readonly (TraitDef | Unread)[]): void {
    const nested = this.guard(`\`${def.name}\``, () => {
      const infer = inferThoroughly(def, enclosingTraits);
      if (!infer) return [];
      const rewritten = bodyRewriteReason(def);
      this.record(infer, rewritten);
      return rewritten === undefined ? bodiesIn([...infer.scopes], { ...this.file, selection: 'all' }) : [];
    });
    for (const inner of nested ?? []) this.checkBody(inner, [...enclosingTraits, ...implementedTrait(def)]);
  }

  addTo({ findings, skipped, stats, sites }: CheckResult): void {
    const inOrder = <Value>(map: ReadonlyMap<number, Value>): Value[] =>
      [...map].sort(([left], [right]) => left - right).map(([, value]) => value);
    for (const finding of inOrder(this.findings)) findings.push(finding);
    for (const explanation of inOrder(this.explanations)) sites.push(explanation);
    skipped.push(...this.skipped);
    stats.sites += this.isSure.size;
    for (const isSure of this.isSure.values()) if (!isSure) stats.unsure++;
  }

  private record(infer: Inference, rewritten: string | undefined): void {
    const failures: Site[] = [];
    for (const site of infer.sites) {
      const { name, lookup } = site;
      if (name.mark || name.file.path !== this.file.path) continue;
      const fails = isFailure(site);
      const [problem] = infer.problems;
      const doubt =
        rewritten ??
        (fails && problem && !isTrustworthy(infer, site)
          ? `the function has a type error: ${problem.text}`
          : undefined);
      if (fails && doubt === undefined) failures.push(site);
      const isSure = doubt === undefined && (lookup.kind !== 'unsure' || lookup.doubt.isError);
      this.isSure.set(name.start, isSure || (this.isSure.get(name.start) ?? false));
      if (this.explains && (fails || !this.explanations.has(name.start)))
        this.explanations.set(name.start, explain(infer, site, doubt));
    }
    if (failures.length === 0) return;
    for (const { site, finding } of diagnose(infer, failures)) {
      const twin = this.findings.get(site.name.start);
      // Where the same text is compiled twice, an edit must suit both.
      const isAgreed = !twin || JSON.stringify(twin.fix) === JSON.stringify(finding.fix);
      this.findings.set(site.name.start, isAgreed ? finding : { ...twin, fix: null, inlineFix: null });
    }
  }
}
