import type { MethodSite, PathSite } from '../infer/facts.js';
import { calledField, withoutParentheses } from '../suggest/called-field.js';
import type { MemberMistake } from '../suggest/mistake.js';
import { unwrapping } from '../suggest/unwrapping.js';
import { code, declarationOf, nounFor, reachOf } from '../suggest/wording.js';
import { display } from '../types/display.js';
import type { Proposal } from '../verify/proposal.js';
import { type Diagnosis, handler, type Rule } from './rule.js';

export const rule: Rule = {
  name: 'private-method',
  codes: ['E0624'],
  summary: 'The method exists, but is not visible here',
  handlers: [handler({ kinds: ['private-assoc-item'], rank: ['certain', 10], explain: privateMethod })],
};

function privateMethod(mistake: MemberMistake<MethodSite | PathSite>): Diagnosis | undefined {
  const { site, name, chain, subject } = mistake;
  if (site.lookup.kind !== 'private') return undefined;
  const { member, step } = site.lookup.pick.candidate;
  const { crate } = member.scope;
  const { file, start } = member.item.name;
  const reach = reachOf(member.visibleIn ?? member.scope, site.context.scope);
  const visibility = crate === site.context.scope.crate ? 'pub(crate)' : 'pub';
  const owner = code(display(chain.steps[step ?? 0] ?? subject));
  // `Option` has a private `len`, and whoever calls it means that of the contents.
  const inside = mistake.is('method') && !crate.inProject ? unwrapping(mistake) : undefined;
  const fix = mistake.is('method') ? visibleField(mistake) : undefined;
  const advice = crate.inProject
    ? `it is declared in ${code(`${file.path}:${file.lineAt(start)}`)}; if it is meant to be used from here, mark it ${code(visibility)}`
    : 'look for a public one that does what you need';
  return {
    message: `the ${nounFor(member)} ${code(name)} of ${owner} is private to ${reach}`,
    help: fix
      ? `the field of that name is visible; did you mean to write ${code(fix.shown)}?`
      : inside
        ? `the value inside has a public ${code(name)}; ${inside.help}`
        : advice,
    declaration: declarationOf(member),
    fix: fix ?? inside?.fix,
    isUnexplained: crate.isStd && !fix && !inside,
  };
}

function visibleField(mistake: MemberMistake<MethodSite>): Proposal | undefined {
  const field = calledField(mistake);
  const read = field?.isVisible && field.isCallable === 'no' ? withoutParentheses(mistake) : undefined;
  return read && mistake.firstPassing([{ ...read, isGuess: true }]);
}
