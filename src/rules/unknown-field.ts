import { insertAfter, insertBefore, replace } from '../diagnostics/text-edits.js';
import type { FieldSite } from '../infer/facts.js';
import { autoderef } from '../infer/method/autoderef.js';
import { lookUpField } from '../infer/method/fields.js';
import { probeAssociated, probeMethod } from '../infer/method/probe.js';
import { variantsOf } from '../resolve/variants.js';
import { spellInExpression } from '../suggest/find-path.js';
import { memberCandidates, methodNamed, visibleFields } from '../suggest/members.js';
import type { MemberMistake } from '../suggest/mistake.js';
import { nearField } from '../suggest/near-fields.js';
import { type Advice, adviceFrom, asIdentifier, chooseNeighbour, neighboursOf } from '../suggest/near-names.js';
import { argumentCount, code, countOf, listOf, nounFor } from '../suggest/wording.js';
import { display } from '../types/display.js';
import { argAt, isPrimitive } from '../types/ty.js';
import { type Diagnosis, handler, type Rule } from './rule.js';

export const rule: Rule = {
  name: 'unknown-field',
  codes: ['E0609', 'E0610'],
  summary: 'The type has no field of that name',
  handlers: [handler({ kinds: ['unresolved-field'], rank: ['fallback', 10], explain: unknownField })],
};

function unknownField(mistake: MemberMistake<FieldSite>): Diagnosis | undefined {
  const { infer, chain, site, type } = mistake;
  const isScalar = type.kind === 'primitive' && !isPrimitive(type, 'str') && !isPrimitive(type, '!');
  const near = behindPointer(mistake) ?? nearField(mistake);
  const field = near?.isWarning ? undefined : near;
  // With a method of that name, rustc would give another code. Beside a near field, a typo is far likelier.
  if (!near && probeMethod(infer, chain, site.name.text).kind === 'unsure') return undefined;
  const { help, fix, declaration }: Advice = field ?? nearMethod(mistake) ?? near ?? { help: whatItHas(mistake) };
  return {
    code: isScalar ? 'E0610' : 'E0609',
    message: `${mistake.typedReceiver} has no field ${code(mistake.name)}`,
    help,
    fix,
    declaration,
  };
}

function behindPointer(mistake: MemberMistake<FieldSite>): Advice | undefined {
  const { infer, type, site, receiver, name } = mistake;
  if (type.kind !== 'ptr' || lookUpField(infer, autoderef(infer, argAt(type, 0)), site.name.text).kind !== 'found')
    return undefined;
  const shown = `(*${receiver}).${name}`;
  const edits = [insertBefore(site.expr.receiver, '(*'), insertAfter(site.expr.receiver, ')')];
  return {
    help: `the dot does not follow a raw pointer; write ${code(shown)}, inside ${code('unsafe')}`,
    fix: mistake.firstPassing([{ edits, shown, isGuess: true }]),
  };
}

/** Such as `list.length`, or a field that has only a getter by a slightly different name. */
function nearMethod(mistake: MemberMistake<FieldSite>): Advice | undefined {
  const known = memberCandidates(mistake).map(({ name, item }) => ({ name, attrs: item.attrs }));
  const isGetter = (name: string): boolean => {
    const method = methodNamed(mistake, name);
    return method !== undefined && argumentCount(method) === 0 && method.item.output !== undefined;
  };
  const neighbours = neighboursOf(mistake.site.name.text, known, isGetter);
  const choice = chooseNeighbour(mistake, neighbours, (name) => {
    const text = `${asIdentifier(name, mistake.site.context.scope.crate.edition)}()`;
    return [{ edits: [replace(mistake.site.name, text)], shown: `${mistake.receiver}.${text}`, isGuess: true }];
  });
  return adviceFrom(
    choice,
    (name) => methodNamed(mistake, name),
    (names) =>
      `did you mean the method ${listOf(
        names.map((name) => code(`${name}()`)),
        'or',
      )}?`,
  );
}

function whatItHas(mistake: MemberMistake<FieldSite>): string {
  const { subject, chain, site, receiver, name } = mistake;
  const type = code(display(subject));
  const fields = [...new Set(visibleFields(mistake).map((field) => code(field.name)))];
  const item = probeAssociated(mistake.infer, subject, site.name.text);
  if (item.kind === 'found')
    return `the ${nounFor(item.pick.candidate.member)} of that name belongs to the type: ${code(`${spellInExpression(subject, site.context) ?? display(subject)}::${name}`)}`;
  if (fields.length > 0) return `the fields that can be used here are ${listOf(fields, 'and')}`;
  if (subject.kind === 'tuple')
    return `this tuple has ${countOf(subject.args.length, 'field')}, and they are numbered from 0`;
  if (/^\d/.test(name) && chain.steps.some(({ kind }) => kind === 'slice'))
    return `to take an element, write ${code(`${receiver}[${name}]`)}`;
  if (subject.kind === 'param' || subject.kind === 'dyn' || subject.kind === 'opaque')
    return `only the methods of its traits are known of ${type}, so add one that gives the value`;
  if (subject.kind !== 'adt') return `${type} has no fields at all`;
  if (subject.head.item.kind !== 'enum') return `${type} has no fields that can be used here`;
  const variant = variantsOf(subject.head)?.find((each) => each.fields.some((field) => field.name === site.name.text));
  const example = variant && `, such as ${code(`${subject.head.name}::${variant.name}`)}`;
  return `the fields of an enum belong to its variants${example ?? ''}; reach them with ${code('match')} or ${code('if let')}`;
}
