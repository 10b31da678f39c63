// Turns the failed lookups of a body into findings: one for each name, from the most specific rule.
import type { FieldSite, MethodSite, PathSite, Site } from '../infer/facts.js';
import type { Inference } from '../infer/inference.js';
import type { SourceFile } from '../syntax/source-file.js';
import type { Span } from '../syntax/tokens.js';
import { ambiguousMethod } from './ambiguous-method.js';
import { associatedFunction } from './associated-function.js';
import { RULES } from './catalogue.js';
import { fieldAsMethod } from './field-as-method.js';
import type { DetailedFinding, Fix, Range, RuleName } from './finding.js';
import { FixChecker } from './fix-check/fix-checker.js';
import { TypedBody } from './fix-check/typed-body.js';
import { methodAsField } from './method-as-field.js';
import { privateFieldCall } from './private-field-call.js';
import { privateField } from './private-field.js';
import { privateMethod } from './private-method.js';
import type { Diagnosis, Proposal, Rule } from './rule.js';
import { storedFunction } from './stored-function.js';
import { noteImport } from './support/imports.js';
import { itemName } from './support/item-name.js';
import { Mistake } from './support/mistake.js';
import { isSilenced } from './support/silencing.js';
import { ownTraitNotInScope, traitInDependency, traitNotInScope } from './trait-not-in-scope.js';
import { unknownAssociatedItem } from './unknown-associated-item.js';
import { unknownField } from './unknown-field.js';
import { iteratorMethod, unknownMethod } from './unknown-method.js';
import { wrappedReceiver } from './wrapped-receiver.js';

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
