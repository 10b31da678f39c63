// Checks the items of one file, and gathers what is to be said of it.
import { ALWAYS, type Cfg, implies } from '../cfg/cfg.js';
import { withoutFix } from '../diagnostics/finding.js';
import { inferBody } from '../infer/body.js';
import { type InferenceDiagnostic, isMemberKind } from '../infer/diagnostics.js';
import type { Inference } from '../infer/inference.js';
import { tokensOfBody } from '../resolve/bodies.js';
import type { ConstDef, FnDef, TraitDef, Unread } from '../resolve/defs.js';
import type { Scope } from '../resolve/scope.js';
import type { Doubt } from '../resolve/unread/doubt.js';
import { bodyRewriteDoubt } from '../resolve/unread/proc-macros.js';
import type { Node } from '../syntax/ast.js';
import type { Leaf, Span } from '../syntax/tokens.js';
import { declarationDiagnostics } from '../types/declarations.js';
import { append } from '../util/collections.js';
import { inferEachConfiguration, scopesIn } from './configurations.js';
import {
  diagnoseBody,
  diagnoseDeclaration,
  type Draft,
  EXPLAINED_KINDS,
  isExplained,
  resolveContests,
} from './diagnose.js';
import { explain } from './explain.js';
import { itemName } from './identity.js';
import type { Located } from './locate.js';
import type { CheckResult, JudgedSite } from './request.js';
import { combineConfigurations, combineRepeats, type Verdict, verdictOn, withNewerStdDoubt } from './verdicts.js';
import type { Visitor } from './visitor.js';
import { writtenMembers } from './written-members.js';

export class FileReport implements Visitor {
  readonly interest = [...EXPLAINED_KINDS].every(isMemberKind) ? 'members' : 'everything';
  /** By the offset of the mistake. A macro may repeat its argument, but the author wrote it once. */
  private readonly drafts = new Map<number, Draft>();
  /** The offset of each member's name that has no certain answer. */
  private readonly unsure = new Set<number>();
  private readonly sure = new Set<number>();
  /** The conditions of the bodies in which a name did not fail. Alternative macros make several bodies of one text. */
  private readonly passesUnder = new Map<number, Cfg[]>();
  private readonly failsUnder = new Map<number, Cfg>();
  private readonly explanations = new Map<number, JudgedSite>();

  constructor(
    private readonly path: string,
    private readonly explains: boolean,
  ) {}

  visitDeclaration(item: Located): void {
    const proved = declarationDiagnostics(item).filter((diagnostic) => this.isReportable(diagnostic));
    for (const draft of diagnoseDeclaration(item, proved)) this.addDraft(draft);
  }

  visitBody(def: FnDef | ConstDef, extraTraits: readonly (TraitDef | Unread)[]): Scope[] {
    const rewritten = bodyRewriteDoubt(def);
    if (rewritten) {
      this.recordUnjudged(def, rewritten, extraTraits);
      return [];
    }
    const inferences = inferEachConfiguration(def, { extraTraits, optimistic: true });
    this.record(inferences);
    return scopesIn(inferences);
  }

  addTo({ findings, stats, sites }: CheckResult): void {
    const inOrder = <Value>(map: ReadonlyMap<number, Value>): Value[] =>
      [...map].sort(([left], [right]) => left - right).map(([, value]) => value);
    for (const [offset, cfg] of this.failsUnder)
      if (this.passesUnder.get(offset)?.some((other) => !implies(cfg, other))) this.drafts.delete(offset);
    for (const finding of resolveContests(inOrder(this.drafts))) findings.push(finding);
    for (const explanation of inOrder(this.explanations)) sites.push(explanation);
    for (const offset of this.sure) this.unsure.delete(offset);
    stats.sites += this.sure.size + this.unsure.size;
    stats.unsure += this.unsure.size;
  }

  /** No lookup in a body that a macro rewrites could be trusted, so one is made only to be shown. */
  private recordUnjudged(def: FnDef | ConstDef, doubt: Doubt, extraTraits: readonly (TraitDef | Unread)[]): void {
    for (const { name, isLikely } of writtenMembers(tokensOfBody(def))) {
      if (name.file.path !== this.path) continue;
      if (isLikely) this.unsure.add(name.start);
      if (def.cfg !== ALWAYS) append(this.passesUnder, name.start, def.cfg);
    }
    const infer = this.explains ? inferBody(def, { extraTraits, optimistic: true }) : undefined;
    for (const [offset, verdict] of infer ? this.judge(infer) : [])
      if (!this.explanations.has(offset))
        this.explanations.set(offset, judgedSite({ ...verdict, answer: 'unsure', doubt }));
  }

  /** A name is a mistake only if it fails in every configuration that compiles it. */
  private record(inferences: readonly Inference[]): void {
    const judged = inferences.map((infer) => ({ infer, verdicts: this.judge(infer) }));
    const byName = combineConfigurations(judged.map(({ verdicts }) => verdicts));
    for (const { infer, verdicts } of judged) {
      const isProved = (diagnostic: InferenceDiagnostic): boolean => {
        if (!('site' in diagnostic)) return inferences.every((each) => each === infer || hasTwin(each, diagnostic));
        const { start } = diagnostic.span;
        return (
          byName.get(start)?.answer === 'absent' && (verdicts.get(start)?.sites.includes(diagnostic.site) ?? false)
        );
      };
      const proved = infer.diagnostics.filter((diagnostic) => this.isReportable(diagnostic) && isProved(diagnostic));
      for (const draft of proved.length > 0 ? diagnoseBody(infer, proved) : []) {
        const { start } = draft.diagnostic.span;
        // A newer Rust may have a name for whose absence no rule found a cause.
        const doubted = draft.isUnexplained ? withNewerStdDoubt(byName.get(start)) : undefined;
        if (doubted) {
          byName.set(start, doubted);
          this.drafts.delete(start);
        } else this.addDraft(verdicts.get(start)?.isContested ? draftWithoutFix(draft) : draft);
      }
    }
    for (const [offset, { answer, infer }] of byName) {
      if (answer === 'unsure') this.unsure.add(offset);
      else this.sure.add(offset);
      if (answer === 'absent') this.failsUnder.set(offset, infer.owner.cfg);
      else if (infer.owner.cfg !== ALWAYS) append(this.passesUnder, offset, infer.owner.cfg);
    }
    for (const [offset, verdict] of this.explains ? byName : [])
      if (verdict.answer === 'absent' || !this.explanations.has(offset))
        this.explanations.set(offset, judgedSite(verdict));
  }

  /** By the offset of each member's name that the author wrote in this file. */
  private judge(infer: Inference): Map<number, Verdict> {
    const verdicts = new Map<number, Verdict>();
    for (const site of infer.sites) {
      if (!this.isWrittenHere(site.name)) continue;
      const verdict = verdictOn(infer, site);
      const twin = verdicts.get(site.name.start);
      verdicts.set(site.name.start, twin ? combineRepeats(twin, verdict) : verdict);
    }
    return verdicts;
  }

  private isReportable(diagnostic: InferenceDiagnostic): boolean {
    return isExplained(diagnostic) && this.isWrittenHere(diagnostic.span) && !diagnostic.doubt;
  }

  /** Not by a macro's body, nor in another file. */
  private isWrittenHere(span: Span & Partial<Pick<Leaf, 'mark'> & Pick<Node, 'written'>>): boolean {
    return !span.mark && span.written !== false && span.file.path === this.path;
  }

  /** Where the same text is compiled twice, an edit must suit both. */
  private addDraft(draft: Draft): void {
    const { start } = draft.diagnostic.span;
    const twin = this.drafts.get(start);
    const isAgreed = !twin || JSON.stringify(twin.finding.fix) === JSON.stringify(draft.finding.fix);
    this.drafts.set(start, isAgreed ? draft : draftWithoutFix(twin));
  }
}

function judgedSite(verdict: Verdict): JudgedSite {
  return { ...explain(verdict), item: itemName(verdict.infer.owner) };
}

function hasTwin({ diagnostics }: Inference, { kind, span }: InferenceDiagnostic): boolean {
  return diagnostics.some(
    (each) => each.kind === kind && each.span.file === span.file && each.span.start === span.start,
  );
}

function draftWithoutFix({ diagnostic, finding }: Draft): Draft {
  return { diagnostic, finding: withoutFix(finding), contest: undefined };
}
