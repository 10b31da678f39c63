import type { MethodSite } from '../infer/facts.js';
import { membersOf } from '../resolve/members.js';
import { isPrimitive } from '../types/ty.js';
import type { Diagnosis, Proposal } from './rule.js';
import { insertBefore, replace } from './support/edits.js';
import { memberCandidates, methodNamed } from './support/members.js';
import { missingBound, missingImpl } from './support/missing-traits.js';
import type { Mistake } from './support/mistake.js';
import { asIdentifier, chooseNeighbour, neighboursOf } from './support/near-names.js';
import { code, declarationOf, listOf } from './support/wording.js';

type Advice = Pick<Diagnosis, 'help' | 'fix' | 'declaration'>;

export function unknownMethod(mistake: Mistake<MethodSite>): Diagnosis {
  const message = `${mistake.typedReceiver} has no method ${code(mistake.name)}`;
  const iterating = throughIterator(mistake);
  const bound = iterating ? undefined : missingBound(mistake);
  const near = iterating?.fix || bound ? undefined : nearName(mistake);
  const help = bound ?? missingImpl(mistake);
  const advice = (near?.fix && near) ?? iterating ?? (help === undefined ? near : { help });
  return {
    rule: 'unknown-method',
    message,
    ...(advice ?? { help: 'check the spelling, and that the value has the type you expect' }),
  };
}

function throughIterator(mistake: Mistake<MethodSite>): Advice | undefined {
  const { infer, site, chain, receiver, name, parentheses } = mistake;
  if (!membersOf(infer.lang.trait('Iterator')).byName.has(site.name.text)) return undefined;
  const isText = chain.steps.some((step) => isPrimitive(step, 'str'));
  const starters = isText
    ? ['chars()']
    : methodNamed(mistake, 'iter')
      ? ['iter()', 'iter().copied()', 'into_iter()', 'iter_mut()', 'iter().cloned()']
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
  const shown = (fix ?? proposals[0])?.shown;
  return shown === undefined
    ? undefined
    : { help: `${code(name)} is a method of iterators, so make one first: ${code(shown)}`, fix };
}

function nearName(mistake: Mistake<MethodSite>): Advice | undefined {
  const { site, receiver, parentheses } = mistake;
  const known = memberCandidates(mistake).map(({ name, item }) => ({ name, attrs: item.attrs }));
  const neighbours = neighboursOf(site.name.text, known, (name) => methodNamed(mistake, name) !== undefined);
  const { fix, names } = chooseNeighbour(mistake, neighbours, (name) => {
    const text = asIdentifier(name, site.context.scope.crate.edition);
    return [{ edits: [replace(site.name, text)], shown: `${receiver}.${text}${parentheses}`, isGuess: true }];
  });
  const meant = names[0] === undefined ? undefined : methodNamed(mistake, names[0]);
  return meant && { help: `did you mean ${listOf(names.map(code), 'or')}?`, fix, declaration: declarationOf(meant) };
}
