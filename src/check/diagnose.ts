// Turns proved diagnostics into findings: one for each place, from the most specific rule.
import { rangeOf } from '../diagnostics/edits.js';
import { type DetailedFinding, withoutFix } from '../diagnostics/finding.js';
import type { DiagnosticKind, InferenceDiagnostic } from '../infer/diagnostics.js';
import type { Inference } from '../infer/inference.js';
import type { ItemDef } from '../resolve/defs.js';
import type { NameDiagnostic } from '../resolve/diagnostics.js';
import type { Import } from '../resolve/scope.js';
import { ALL_RULES } from '../rules/all.generated.js';
import { type Diagnosis, type Handler, type Rule, STAGES } from '../rules/rule.js';
import { MemberMistake, Mistake } from '../suggest/mistake.js';
import { compareText } from '../util/collections.js';
import { FixChecker } from '../verify/fix-checker.js';
import { fixOf, type NameClaim } from '../verify/proposal.js';
import { TypedBody } from '../verify/typed-body.js';
import { identityOfMistake } from './identity.js';
import { isSilenced } from './silencing.js';

interface RankedHandler extends Handler {
  readonly rule: Rule;
}

interface Explanation {
  readonly handler: RankedHandler;
  readonly diagnosis: Diagnosis;
}

/** A finding, before the file's fixes have agreed on who gets which name. */
export interface Draft {
  readonly diagnostic: InferenceDiagnostic;
  readonly finding: DetailedFinding;
  readonly isUnexplained?: boolean;
  readonly contest: { readonly claim: NameClaim; readonly otherwise: DetailedFinding } | undefined;
}

const HANDLERS: readonly RankedHandler[] = ALL_RULES.flatMap((rule) =>
  rule.handlers.map((each) => ({ ...each, rule })),
).sort((left, right) => left.rank[1] - right.rank[1] || compareText(left.rule.name, right.rule.name));

/** No work is spent on finding or proving the others. */
export const EXPLAINED_KINDS: ReadonlySet<DiagnosticKind> = new Set(HANDLERS.flatMap(({ kinds }) => kinds));

export function isExplained({ kind }: InferenceDiagnostic): boolean {
  return EXPLAINED_KINDS.has(kind);
}

/** `infer` is traced. Where a macro repeats a place, only its first diagnostic is answered. */
export function diagnoseBody(infer: Inference, diagnostics: readonly InferenceDiagnostic[]): Draft[] {
  if (!infer.trace) throw new Error('the rules need a traced inference');
  const checker = new FixChecker(new TypedBody(infer, infer.trace));
  const seen = new Set<number>();
  return diagnostics.flatMap((diagnostic) => {
    if (seen.has(diagnostic.span.start)) return [];
    seen.add(diagnostic.span.start);
    const mistake =
      'site' in diagnostic ? new MemberMistake(diagnostic, checker, diagnostic.site) : new Mistake(diagnostic, checker);
    const context = 'site' in diagnostic ? diagnostic.site.context : { ...infer.context, cfg: diagnostic.cfg };
    const explanation = infer.within(context, () => explain(mistake));
    if (explanation?.diagnosis.fix) checker.accept(diagnostic, explanation.diagnosis.fix);
    return explanation ? draftOf(mistake, infer.owner, explanation) : [];
  });
}

/** For an import, a signature, a type's definition or an impl's header. */
export function diagnoseDeclaration(item: ItemDef | Import, diagnostics: readonly NameDiagnostic[]): Draft[] {
  return diagnostics.flatMap((diagnostic) => {
    const mistake = new Mistake(diagnostic, undefined);
    const explanation = explain(mistake);
    return explanation ? draftOf(mistake, item, explanation) : [];
  });
}

/** Undefined if no rule explains it, or a comment silences the rule that does. */
function explain(mistake: Mistake): Explanation | undefined {
  let best: Explanation | undefined;
  for (const stage of STAGES) best = stage === 'costly' ? withCostly(mistake, best) : (best ?? bestIn(stage, mistake));
  return best && !isSilenced(mistake.diagnostic.span, best.handler.rule.name) ? best : undefined;
}

function withCostly(mistake: Mistake, best: Explanation | undefined): Explanation | undefined {
  if (!best?.handler.yields || best.diagnosis.fix) return best;
  const costly = bestIn('costly', mistake);
  return costly && (costly.diagnosis.fix || best.handler.yields === 'always') ? costly : best;
}

function bestIn(stage: Handler['rank'][0], mistake: Mistake): Explanation | undefined {
  let first: Explanation | undefined;
  for (const handler of HANDLERS) {
    if (handler.rank[0] !== stage || !handler.kinds.includes(mistake.diagnostic.kind)) continue;
    const diagnosis = handler.explain(mistake);
    if (diagnosis?.fix) return { handler, diagnosis };
    first ??= diagnosis && { handler, diagnosis };
  }
  return first;
}

function draftOf(mistake: Mistake, item: ItemDef | Import, { handler: { rule }, diagnosis }: Explanation): Draft {
  const { diagnostic } = mistake;
  const { span } = diagnostic;
  const findingOf = ({
    code,
    message,
    help,
    declaration,
    fix,
    inlineFix,
    projectFixes = [],
  }: Diagnosis): DetailedFinding => {
    const declared = declaration?.inProject ? declaration.name : undefined;
    return {
      rule: rule.name,
      code: code ?? rule.codes[0] ?? '',
      file: span.file.path,
      range: rangeOf(span),
      message,
      help,
      fix: fix ? fixOf(span.file, fix) : null,
      ...identityOfMistake(mistake, item),
      declaration: declared ? { file: declared.file.path, line: declared.file.lineAt(declared.start) } : null,
      inlineFix: inlineFix ? fixOf(span.file, inlineFix) : null,
      projectFixes: fix ? [] : projectFixes,
    };
  };
  const claim = diagnosis.fix?.import?.claim;
  const contest = claim && {
    claim,
    otherwise: diagnosis.ifNameIsTaken ? findingOf(diagnosis.ifNameIsTaken) : withoutFix(findingOf(diagnosis)),
  };
  return { diagnostic, finding: findingOf(diagnosis), isUnexplained: diagnosis.isUnexplained, contest };
}

/** Of the fixes that import different traits under one name, that of the first path keeps it, wherever they stand. */
export function resolveContests(drafts: readonly Draft[]): DetailedFinding[] {
  const claims = drafts.flatMap(({ contest }) => contest?.claim ?? []);
  return drafts.map(({ finding, contest }) => {
    if (!contest) return finding;
    const { module, name, path } = contest.claim;
    const isLost = claims.some((other) => other.module === module && other.name === name && other.path < path);
    return isLost ? contest.otherwise : finding;
  });
}
