// Turns the failed lookups of a body into findings: one for each name, from the most specific rule.
import { RULES } from '../diagnostics/catalogue.js';
import type { DetailedFinding, Fix, Range, RuleName } from '../diagnostics/finding.js';
import type { FieldSite, MethodSite, PathSite, Site } from '../infer/facts.js';
import type { Inference } from '../infer/inference.js';
import { ambiguousMethod } from '../rules/ambiguous-method.js';
import { associatedFunction } from '../rules/associated-function.js';
import { fieldAsMethod } from '../rules/field-as-method.js';
import { methodAsField } from '../rules/method-as-field.js';
import { privateFieldCall } from '../rules/private-field-call.js';
import { privateField } from '../rules/private-field.js';
import { privateMethod } from '../rules/private-method.js';
import type { Diagnosis, Rule } from '../rules/rule.js';
import { storedFunction } from '../rules/stored-function.js';
import { ownTraitNotInScope, traitInDependency, traitNotInScope } from '../rules/trait-not-in-scope.js';
import { unknownAssociatedItem } from '../rules/unknown-associated-item.js';
import { unknownField } from '../rules/unknown-field.js';
import { iteratorMethod, unknownMethod } from '../rules/unknown-method.js';
import { wrappedReceiver } from '../rules/wrapped-receiver.js';
import { noteImport } from '../suggest/imports.js';
import { Mistake } from '../suggest/mistake.js';
import type { SourceFile } from '../syntax/source-file.js';
import type { Span } from '../syntax/tokens.js';
import { FixChecker } from '../verify/fix-checker.js';
import type { Proposal } from '../verify/proposal.js';
import { TypedBody } from '../verify/typed-body.js';
import { itemName } from './item-name.js';
import { isSilenced } from './silencing.js';

/**
 * The first stage that explains a mistake decides. Within a stage, the first explanation that comes with a fix wins,
 * as that is the best evidence of what was meant.
 */
type Stages<Kind extends Site> = readonly (readonly Rule<Kind>[])[];

const FOR_CALLS: Stages<MethodSite> = [
  [ambiguousMethod, privateMethod],
  [
    ownTraitNotInScope,
    storedFunction,
    fieldAsMethod,
    iteratorMethod,
    traitNotInScope,
    wrappedReceiver,
    associatedFunction,
    privateFieldCall,
  ],
  [unknownMethod],
];
const FOR_FIELDS: Stages<FieldSite> = [[privateField], [methodAsField], [wrappedReceiver], [unknownField]];
const FOR_PATHS: Stages<PathSite> = [
  [ambiguousMethod, privateMethod],
  [ownTraitNotInScope, traitNotInScope],
  [unknownAssociatedItem],
];

/** Without a fix, these may explain less than a dependency's trait that has the member. */
const YIELDING: readonly RuleName[] = [
  'unknown-method',
  'unknown-associated-item',
  'private-field-call',
  'wrapped-receiver',
];

/** `infer` is traced. Where a macro repeats a name, only its first site is answered. */
export function diagnose(infer: Inference, failures: readonly Site[]): { site: Site; finding: DetailedFinding }[] {
  if (!infer.trace) throw new Error('the rules need a traced inference');
  const body = new TypedBody(infer, infer.trace);
  const checker = new FixChecker(body);
  const seen = new Set<number>();
  return failures.flatMap((site) => {
    if (seen.has(site.name.start)) return [];
    seen.add(site.name.start);
    const mistake = new Mistake(body, checker, site);
    const diagnosis = infer.within(site.context, () => explain(mistake));
    if (!diagnosis || isSilenced(site.name, diagnosis.rule)) return [];
    if (diagnosis.fix) checker.accept(site, diagnosis.fix);
    if (diagnosis.fix?.import) noteImport(infer.owner, diagnosis.fix.import.trait, diagnosis.fix.import.edit);
    return [{ site, finding: findingOf(mistake, diagnosis) }];
  });
}

function explain(mistake: Mistake): Diagnosis | undefined {
  if (mistake.isImplied) return traitNotInScope(mistake);
  if (mistake.is('field')) return choose(FOR_FIELDS, mistake);
  const diagnosis = mistake.is('method')
    ? choose(FOR_CALLS, mistake)
    : mistake.is('path')
      ? choose(FOR_PATHS, mistake)
      : undefined;
  // Searching the dependencies is slow, so it is the last resort.
  const isUnexplained = diagnosis && !diagnosis.fix && YIELDING.includes(diagnosis.rule);
  const imported = isUnexplained ? traitInDependency(mistake) : undefined;
  return imported && (imported.fix || diagnosis?.rule !== 'wrapped-receiver') ? imported : diagnosis;
}

function choose<Kind extends Site>(stages: Stages<Kind>, mistake: Mistake<Kind>): Diagnosis | undefined {
  for (const stage of stages) {
    let first: Diagnosis | undefined;
    for (const rule of stage) {
      const diagnosis = rule(mistake);
      if (diagnosis?.fix) return diagnosis;
      first ??= diagnosis;
    }
    if (first) return first;
  }
  return undefined;
}

function findingOf(
  mistake: Mistake,
  { rule, code, message, help, declaration, fix, inlineFix }: Diagnosis,
): DetailedFinding {
  const { name } = mistake.site;
  const declared = declaration?.inProject ? declaration.name : undefined;
  return {
    rule,
    code: code ?? RULES[rule].codes[0] ?? '',
    file: name.file.path,
    range: rangeOf(name),
    message,
    help,
    fix: fixOf(name.file, fix),
    item: itemName(mistake.infer.owner),
    member: name.text,
    receiver: mistake.receiverText.replace(/\s+/g, ''),
    declaration: declared ? { file: declared.file.path, line: declared.file.lineAt(declared.start) } : null,
    inlineFix: fixOf(name.file, inlineFix),
  };
}

function fixOf(file: SourceFile, proposal: Proposal | undefined): Fix | null {
  if (!proposal) return null;
  const edits = [...(proposal.import ? [proposal.import.edit] : []), ...proposal.edits];
  return {
    applicability: proposal.isGuess ? 'maybe-incorrect' : 'machine-applicable',
    edits: edits.map(({ start, end, text }) => ({ file: file.path, range: rangeOf({ file, start, end }), text })),
  };
}

function rangeOf({ file, start, end }: Span): Range {
  return { start: file.positionAt(start), end: file.positionAt(end) };
}
