// Checks the bodies of one file, and gathers what is to be said of it.
import { ALWAYS, type Cfg, implies } from '../cfg/cfg.js';
import type { DetailedFinding, Skipped } from '../diagnostics/finding.js';
import { implementedTrait } from '../infer/body.js';
import type { Inference } from '../infer/inference.js';
import { tokensOfBody, withBody } from '../resolve/bodies.js';
import type { ConstDef, FnDef, TraitDef, Unread } from '../resolve/defs.js';
import { bodyRewriteReason } from '../resolve/unread/proc-macros.js';
import { append } from '../util/collections.js';
import { inferEachConfiguration } from './configurations.js';
import { diagnose } from './diagnose.js';
import { explain } from './explain.js';
import { bodiesIn } from './locate.js';
import type { CheckResult, FileRequest, SiteExplanation } from './request.js';
import { combineConfigurations, combineRepeats, type Verdict, verdictOn } from './verdicts.js';
import { writtenMembers } from './written-members.js';

export class FileReport {
  /** By the offset of the member's name. A macro may repeat its argument, but the author wrote it once. */
  private readonly findings = new Map<number, DetailedFinding>();
  private readonly isSure = new Map<number, boolean>();
  /** The conditions of the bodies in which a name did not fail. Alternative macros make several bodies of one text. */
  private readonly passesUnder = new Map<number, Cfg[]>();
  private readonly failsUnder = new Map<number, Cfg>();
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
    const nested = this.guard(`\`${def.name}\``, () => withBody(def, () => this.inferAndRecord(def, enclosingTraits)));
    for (const inner of nested ?? []) this.checkBody(inner, [...enclosingTraits, ...implementedTrait(def)]);
  }

  addTo({ findings, skipped, stats, sites }: CheckResult): void {
    const inOrder = <Value>(map: ReadonlyMap<number, Value>): Value[] =>
      [...map].sort(([left], [right]) => left - right).map(([, value]) => value);
    for (const [offset, cfg] of this.failsUnder)
      if (this.passesUnder.get(offset)?.some((other) => !implies(cfg, other))) this.findings.delete(offset);
    for (const finding of inOrder(this.findings)) findings.push(finding);
    for (const explanation of inOrder(this.explanations)) sites.push(explanation);
    skipped.push(...this.skipped);
    stats.sites += this.isSure.size;
    for (const isSure of this.isSure.values()) if (!isSure) stats.unsure++;
  }

  /** Returns the bodies that are declared inside this one. */
  private inferAndRecord(def: FnDef | ConstDef, extraTraits: readonly (TraitDef | Unread)[]): (FnDef | ConstDef)[] {
    const rewritten = bodyRewriteReason(def);
    if (rewritten !== undefined && !this.explains) {
      this.recordUnjudged(def);
      return [];
    }
    const inferences = inferEachConfiguration(def, { extraTraits, optimistic: !this.explains });
    this.record(inferences, rewritten);
    const scopes = new Set(inferences.flatMap((infer) => [...infer.scopes]));
    return rewritten === undefined ? bodiesIn([...scopes], { ...this.file, selection: 'all' }) : [];
  }

  /** No lookup in a body that a macro rewrites could be trusted, so none is made. */
  private recordUnjudged(def: FnDef | ConstDef): void {
    for (const { name, isLikely } of writtenMembers(tokensOfBody(def))) {
      if (name.file.path !== this.file.path) continue;
      if (isLikely && !this.isSure.has(name.start)) this.isSure.set(name.start, false);
      if (def.cfg !== ALWAYS) append(this.passesUnder, name.start, def.cfg);
    }
  }

  /** A name is a mistake only if it fails in every configuration that compiles it. */
  private record(inferences: readonly Inference[], rewritten: string | undefined): void {
    const judged = inferences.map((infer) => ({ infer, verdicts: this.judge(infer, rewritten) }));
    const byName = combineConfigurations(judged.map(({ verdicts }) => verdicts));
    for (const [offset, { answer, infer, sites, doubt }] of byName) {
      this.isSure.set(offset, answer !== 'unsure' || (this.isSure.get(offset) ?? false));
      if (answer === 'absent') this.failsUnder.set(offset, infer.owner.cfg);
      else if (infer.owner.cfg !== ALWAYS) append(this.passesUnder, offset, infer.owner.cfg);
      const isNews = answer === 'absent' || !this.explanations.has(offset);
      if (this.explains && isNews) this.explanations.set(offset, explain(infer, sites[0], doubt));
    }
    for (const { infer, verdicts } of judged) {
      const failures = [...verdicts].flatMap(([offset, { sites }]) =>
        byName.get(offset)?.answer === 'absent' ? sites : [],
      );
      if (failures.length === 0) continue;
      for (const { site, finding } of diagnose(infer, failures)) {
        const isContested = verdicts.get(site.name.start)?.isContested ?? false;
        this.addFinding(site.name.start, isContested ? { ...finding, fix: null, inlineFix: null } : finding);
      }
    }
  }

  /** By the offset of each member's name that the author wrote in this file. */
  private judge(infer: Inference, rewritten: string | undefined): Map<number, Verdict> {
    const verdicts = new Map<number, Verdict>();
    for (const site of infer.sites) {
      if (site.name.mark || site.name.file.path !== this.file.path) continue;
      const verdict = verdictOn(infer, site, rewritten);
      const twin = verdicts.get(site.name.start);
      verdicts.set(site.name.start, twin ? combineRepeats(twin, verdict) : verdict);
    }
    return verdicts;
  }

  /** Where the same text is compiled twice, an edit must suit both. */
  private addFinding(offset: number, finding: DetailedFinding): void {
    const twin = this.findings.get(offset);
    const isAgreed = !twin || JSON.stringify(twin.fix) === JSON.stringify(finding.fix);
    this.findings.set(offset, isAgreed ? finding : { ...twin, fix: null, inlineFix: null });
  }
}
