import { hasComment, insertBefore, replace } from '../diagnostics/text-edits.js';
import type { MethodSite } from '../infer/facts.js';
import { membersOf } from '../resolve/members.js';
import { memberCandidates, methodNamed } from '../suggest/members.js';
import { missingBound, missingImpl, otherReceiver } from '../suggest/missing-traits.js';
import type { MemberMistake } from '../suggest/mistake.js';
import { nearField } from '../suggest/near-fields.js';
import { type Advice, adviceFrom, asIdentifier, chooseNeighbour, neighboursOf } from '../suggest/near-names.js';
import { adviceOn } from '../suggest/withheld.js';
import { argumentCount, code, listOf } from '../suggest/wording.js';
import { argAt, isPrimitive } from '../types/ty.js';
import { isDiscarded } from '../verify/discarded.js';
import type { Proposal } from '../verify/proposal.js';
import { type Diagnosis, handler, type Rule } from './rule.js';

export const rule: Rule = {
  name: 'unknown-method',
  codes: ['E0599'],
  summary: 'The type has no method of that name',
  handlers: [
    handler({ kinds: ['unresolved-method'], rank: ['likely', 40], explain: iteratorMethod }),
    handler({ kinds: ['unresolved-method'], rank: ['fallback', 10], yields: 'always', explain: unknownMethod }),
  ],
};

const SHORT_NAME = 3;

function unknownMethod(mistake: MemberMistake<MethodSite>): Diagnosis {
  const iterating = throughIterator(mistake);
  const bound = iterating ? undefined : missingBound(mistake);
  const method = iterating?.fix || bound ? undefined : nearName(mistake);
  const field = method?.fix || iterating || bound ? undefined : fieldForGetter(mistake);
  const near = field?.isWarning ? (method ?? field) : (field ?? method);
  const cause = bound ?? otherReceiver(mistake);
  const help = cause ?? missingImpl(mistake);
  const isUnexplained = cause === undefined && (near?.isUnexplained ?? near === undefined);
  const advice = (near?.fix && near) ?? iterating ?? (help === undefined ? near : { help, isUnexplained });
  return diagnosisWith(
    mistake,
    advice ?? { help: 'check the spelling, and that the value has the type you expect', isUnexplained },
  );
}

/** `io::Read` would give bytes a `take` and a `chain`, but where the iterator's compile, those are likelier meant. */
function iteratorMethod(mistake: MemberMistake<MethodSite>): Diagnosis | undefined {
  const isBytes = mistake.chain.steps.some((step) => step.kind === 'slice' && isPrimitive(argAt(step, 0), 'u8'));
  const advice = isBytes && ['take', 'chain'].includes(mistake.name) ? throughIterator(mistake) : undefined;
  return advice?.fix && diagnosisWith(mistake, advice);
}

function diagnosisWith(
  { typedReceiver, name }: MemberMistake<MethodSite>,
  { help, fix, declaration, isUnexplained }: Advice,
): Diagnosis {
  return { message: `${typedReceiver} has no method ${code(name)}`, help, fix, declaration, isUnexplained };
}

function throughIterator(mistake: MemberMistake<MethodSite>): Advice | undefined {
  const { infer, site, chain, receiver, name, parentheses } = mistake;
  if (!membersOf(infer.lang.trait('Iterator')).byName.has(site.name.text)) return undefined;
  const isText = chain.steps.some((step) => isPrimitive(step, 'str'));
  const starters = isText
    ? ['chars()']
    : methodNamed(mistake, 'iter')
      ? [
          'iter()',
          'iter().copied()',
          ...(mistake.type.kind === 'ref' ? [] : ['into_iter()']),
          'iter_mut()',
          'iter().cloned()',
        ]
      : [];
  const proposals = (starters.length === 0 && methodNamed(mistake, 'into_iter') ? ['into_iter()'] : starters).map(
    (starter): Proposal => ({
      edits: [insertBefore(site.name, `${starter}.`)],
      shown: `${receiver}.${starter}.${name}${parentheses}`,
      isGuess: true,
    }),
  );
  // A number of elements is `len()`, and `next()` on a fresh iterator would never advance.
  const fix = ['count', 'next'].includes(site.name.text) && !isText ? undefined : mistake.firstPassing(proposals);
  const harm = fix ? undefined : mistake.harmIn(proposals);
  if (harm === 'no-effect')
    return {
      help: `${code(name)} is a method of iterators, and one that is not run does nothing; write a ${code('for')} loop`,
    };
  if (harm) return { help: adviceOn(mistake, harm) };
  const shown = (fix ?? proposals[0])?.shown;
  return shown === undefined
    ? undefined
    : { help: `${code(name)} is a method of iterators, so make one first: ${code(shown)}`, fix };
}

function nearName(mistake: MemberMistake<MethodSite>): Advice | undefined {
  const { site, receiver, parentheses } = mistake;
  const known = memberCandidates(mistake).map(({ name, item }) => ({ name, attrs: item.attrs }));
  // Short names are near each other by chance, so for them the number of arguments has to agree as well.
  const applies = (name: string): boolean => {
    const method = methodNamed(mistake, name);
    return method !== undefined && (name.length > SHORT_NAME || argumentCount(method) === site.expr.args.length);
  };
  const neighbours = neighboursOf(site.name.text, known, applies);
  const choice = chooseNeighbour(mistake, neighbours, (name) => {
    const text = asIdentifier(name, site.context.scope.crate.edition);
    return [{ edits: [replace(site.name, text)], shown: `${receiver}.${text}${parentheses}`, isGuess: true }];
  });
  return adviceFrom(
    choice,
    (name) => methodNamed(mistake, name),
    (names) => `did you mean ${listOf(names.map(code), 'or')}?`,
  );
}

/** Such as `dog.get_age()` where `age` is a visible field. */
function fieldForGetter(mistake: MemberMistake<MethodSite>): Advice | undefined {
  const { expr } = mistake.site;
  if (expr.args.length > 0 || expr.generics || hasComment(expr.parens) || isDiscarded(mistake.body, expr))
    return undefined;
  return nearField(mistake, 'the field ', [replace(expr.parens, '')]);
}
